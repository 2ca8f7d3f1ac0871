import { bytesOfHex } from '../../suite/hex';
import { doubtfulNumber } from './doubtful-numbers';
import { MESSAGE_ID } from './message-forms';
import { senseInMessages } from './messages';
import { splitOffTime } from './time-stamps';

export interface PastedDump {
  readonly bytes: Uint8Array;
  /** The message shows a fixed number of bytes, whatever the device sent. */
  readonly padded: boolean;
  /** The device number that the message gives. */
  readonly address?: string;
}

const LABEL = /^\s*(?:sense|sns)(?: bytes| data)?\s*[:=]?/i;
const SEPARATORS = /[\s\u200b,;:|'"‘’“”`[\]{}()]+/;
/** A terminal's colours. */
// eslint-disable-next-line no-control-regex
const COLOUR = /\x1b\[[\d;]*[mK]/g;
const PREFIX = /^(?:0x|\\x|x)/i;

/** Each dump in a log, or else the whole text as one dump. Throws if there is none, or if it is unclear. */
export function parseDumps(pasted: string): PastedDump[] {
  const lines = pasted
    .replace(COLOUR, '')
    .split(/\r\n?|\n/)
    .map((line) => splitOffTime(line.replace(/[^\S ]/g, ' ').replace(/^[> ]+/, ' ')));
  const text = lines.map((line) => line.text).join('\n');
  const logged = senseInMessages(text);
  if (logged.length > 0)
    return logged.map(({ digits, padded, address }) => ({ bytes: bytesOfHex(digits), padded, address }));
  const id = MESSAGE_ID.exec(text)?.[0];
  if (id)
    throw new Error(
      `this log has no sense bytes in ${id} or any other message; docs/sense.md lists those that are read`,
    );

  const times = [...new Set(lines.flatMap(({ time }) => time || []))];
  if (times.length > 1)
    throw new Error(`lines of ${times[0]} and ${times[1]} may be one dump or two; leave out the times`);
  if (times[0] && !text.trim())
    throw new Error(`"${times[0]}" may be a time; if it is sense bytes, write it with spaces`);
  return [{ bytes: bytesOfHex(bareDigits(text)), padded: false }];
}

function bareDigits(text: string): string {
  const bare = text.replace(LABEL, '');
  const doubtful = doubtfulNumber(bare);
  if (doubtful) throw new Error(`"${doubtful}" may be an address, a status or a time; give the sense bytes alone`);
  const digits = bare
    .replace(/(?=\\x)/gi, ' ')
    .split(SEPARATORS)
    .map(digitsOf)
    .join('');
  if (!digits) throw new Error('there are no sense bytes in it');
  return digits;
}

function digitsOf(word: string): string {
  const digits = word.replace(PREFIX, '');
  const shown = word.length > 24 ? `${word.slice(0, 24)}...` : word;
  if (!/^[0-9a-f]*$/i.test(digits) || /^0x$/i.test(word)) throw new Error(`"${shown}" is not hexadecimal`);
  if (/^0x.$/i.test(word)) return `0${digits}`;
  if (digits.length % 2 === 1) throw new Error(`"${shown}" has an odd number of digits; a byte takes two`);
  return digits;
}
