// The {names} in the steps' patterns. Each regexp is a literal, since an editor reads it without running this file.
// Most give the step their text as it stands: parsing it may fail, and only a step's body can report that.
import { defineParameterType } from '@cucumber/cucumber';

const text = { useForSnippets: false };
const number = { ...text, transformer: Number };
/** A phrase that a step may leave out. It brings its own leading space. */
const optionalText = { ...text, transformer: (words?: string) => words ?? null };
const optionalNumber = { ...text, transformer: (digits?: string) => (digits ? Number(digits) : null) };

defineParameterType({ name: 'host', regexp: /the host|path [A-H]/, ...text });
defineParameterType({ name: 'paths', regexp: /[A-H](?:(?:, | and )[A-H])*/, ...text });
defineParameterType({ name: 'program', regexp: /[A-Z][\w -]* \([0-9A-F]{2}\).*?/, ...text });
defineParameterType({ name: 'status', regexp: /(?!no status)[a-zA-Z][a-zA-Z ,-]*?/, ...text });
defineParameterType({ name: 'medium', regexp: /an? (?:[\w-]+ )*?(?:reel|cartridge)(?: holding .+?)?/, ...text });
defineParameterType({
  name: 'subsystem',
  regexp: /(?:[\w-]+ )*?(?:3410|3420|3800|3480|subsystem)(?: Model [\w-]+)?/,
  ...text,
});
defineParameterType({ name: 'duration', regexp: /[\d.,]+ (?:microseconds?|ms|seconds?|minutes?|hours?)/, ...text });
defineParameterType({ name: 'count', regexp: /[\d,]+/, ...text });
defineParameterType({ name: 'characters', regexp: /C'.+'/, ...text });

defineParameterType({ name: 'not', regexp: /(not )?/, ...optionalText });
defineParameterType({ name: 'onPath', regexp: /(?: on path ([A-H]))?/, ...optionalText });
defineParameterType({ name: 'onUnit', regexp: /(?: on unit (\d+))?/, ...optionalNumber });
defineParameterType({ name: 'toUnit', regexp: /(?: to unit (\d+))?/, ...optionalNumber });
defineParameterType({ name: 'forUnit', regexp: /(?: for unit (\d+))?/, ...optionalNumber });
defineParameterType({ name: 'times', regexp: /(?: (\d+) times)?/, ...optionalNumber });

// Looking at a tape.
defineParameterType({ name: 'record', regexp: /block \w+|the tape mark|tape mark \d+|record \d+/, ...text });
defineParameterType({ name: 'side', regexp: /before|after/, ...text });
defineParameterType({ name: 'inches', regexp: /(\d+(?:\.\d+)?) inch(?:es)?/, ...number });
defineParameterType({ name: 'origin', regexp: /from load point|(?:past|after) [\w ]+/, ...text });
defineParameterType({ name: 'within', regexp: /(?:, within (\d+) percent)?/, ...optionalNumber });
defineParameterType({ name: 'onTracks', regexp: /(?: on (\d+) tracks)?/, ...optionalNumber });
defineParameterType({ name: 'withParity', regexp: /(?: with (odd|even) parity)?/, ...optionalText });

// Damaging a tape. The forms themselves are in defect.ts.
defineParameterType({
  name: 'defect',
  regexp:
    /(?:tracks? [0-7P]|the tape is damaged|the signal|the postamble has|there is (?:a )?noise|the block ID reads).*?/,
  ...text,
});
defineParameterType({
  name: 'part',
  regexp: /(?: (in the (?:preamble|postamble|CRC|LRC)|in bytes? \d+(?: to \d+)?))?/,
  ...optionalText,
});
defineParameterType({ name: 'place', regexp: /(?:over|in the gap|for the next) .+?|everywhere/, ...text });
defineParameterType({
  name: 'whenMoving',
  regexp: /(?: when (reading(?: forward| backward)?|writing))?/,
  ...optionalText,
});
defineParameterType({ name: 'forPasses', regexp: /(?: for (\d+) pass(?:es)?)?/, ...optionalNumber });
defineParameterType({ name: 'afterPasses', regexp: /(?:, after (\d+) good pass(?:es)?)?/, ...optionalNumber });
