/** Turns what a reader types into the suite's steps. Keywords, `the host issues` and a command's code may be left out. */

import { PickleStepType } from '@cucumber/messages';
import { nearestName } from '../../step_definitions/support/nearest';
import { commandName, UNNAMED_COMMAND } from '../../suite/command-names';
import { hexByte } from '../../suite/hex';
import { parseSteps, type Step } from '../stage/gherkin';
import { definitionOf } from '../stage/vocabulary';
import { EVERYDAY_COMMANDS, otherCommands } from './menu';

const KEYWORD = /^(?:given|when(?! asked| offered)|then|and|but|\*) /i;
const ISSUING = /^((?:the host|path [A-H]) (?:issues|starts)|a job runs) (?!this |Test I|Halt I)(.*)$/;
const LIKE_A_STEP = /^(?:the|an?|no|path|unit|tracks?|there|sense (?:bit|byte)s?) | (?:is|are) /;
const COMMAND = /^(.+?)(?: ?\(([0-9a-f]{2})\))?((?: (?:with|for|without|to unit|on unit|\d+ times)\b.*)?)$/i;

export function stepsTyped(typed: string, device: string): Step[] {
  let inDocString = false;
  const lines = plainText(typed)
    .split('\n')
    .map((line) => {
      const text = line.trim();
      if (text === '"""') inDocString = !inDocString;
      if (inDocString || /^("""|\||#|$)/.test(text)) return line;
      return `* ${completed(text.replace(KEYWORD, '').replace(/[ \t]+/g, ' '), device)}`;
    });
  return parseSteps(lines.join('\n')).map((step) => ({
    ...step,
    type: definitionOf(step.text)?.type ?? PickleStepType.ACTION,
  }));
}

/** Without what telephones and word processors put in. */
function plainText(typed: string): string {
  return typed
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\u00a0/g, ' ')
    .replace(/\r\n?/g, '\n');
}

function completed(text: string, device: string): string {
  const instruction = /^(test|halt) i\/?o$/i.exec(text)?.[1]?.toLowerCase();
  if (instruction) return `the host issues ${instruction === 'test' ? 'Test' : 'Halt'} I/O`;
  const step = text.replace(/^(?:The|An?|Path) /, (word) => word.toLowerCase());
  const [, issuer, program = text] = ISSUING.exec(step) ?? [];
  if (!issuer && definitionOf(step)) return step;
  if (!issuer && LIKE_A_STEP.test(step.replace(/'.*'/, ''))) return step;
  const commands = program.split(/,? chained to /).map((item) => completedCommand(item, device));
  return `${issuer ?? 'the host issues'} ${commands.join(', chained to ')}`;
}

/** `rewind`, `07` and `rewind (07)` all become `Rewind (07)`. A name with the wrong code is left for its step to refuse. */
function completedCommand(item: string, device: string): string {
  const [, name = '', digits, rest = ''] = COMMAND.exec(item) ?? [];
  const operands = rest.replace(/\bx'[0-9a-f ]*'/gi, (bytes) => bytes.toUpperCase()).replace(/\bc'/g, "C'");
  const bare = /^(?:X')?([0-9a-f]{2})'?$/i.exec(name)?.[1];
  const given = digits ?? bare;
  const code = given ? parseInt(given, 16) : codeNamed(name, device);
  if (code === undefined) {
    const known = [...EVERYDAY_COMMANDS, ...otherCommands(device)].map((each) => named(each, device));
    const nearest = nearestName(name, known);
    throw new Error(`"${name}" is no command${nearest ? `; the nearest is ${nearest}` : ''}`);
  }
  return `${bare || isNameOf(name, code, device) ? named(code, device) : `${name} (${hexByte(code)})`}${operands}`;
}

function named(code: number, device: string): string {
  return `${commandName(code, device)} (${hexByte(code)})`;
}

/** A command of this device before one of another's. */
function codeNamed(name: string, device: string): number | undefined {
  const codes = [...EVERYDAY_COMMANDS, ...otherCommands(device), ...Array(256).keys()];
  return codes.find((code) => isNameOf(name, code, device));
}

function isNameOf(typed: string, code: number, device: string): boolean {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z0-9]/g, '');
  // The reel manuals' Read Forward is the 3480's Read.
  const names = code === 0x02 ? ['Read', 'Read Forward'] : [commandName(code, device)];
  return names.some((name) => name !== UNNAMED_COMMAND && letters(name) === letters(typed));
}
