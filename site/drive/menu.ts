/** What the drive page offers to click on, in the suite's notation. Anything else can be typed. */

import { classOf } from '../../model/channel/ccw';
import { commandName } from '../../suite/command-names';
import { hexByte } from '../../suite/hex';

export const DRIVES: Readonly<Record<string, string>> = {
  3410: 'IBM 3410',
  3420: 'IBM 3420',
  stc3800: 'STC 3800',
  3480: 'IBM 3480',
};

const RECORDS = 'A, B, C, tape mark, D, tape mark';

/** The first steps to choose from: a subsystem, with a tape. */
export function setUps(device: string): string[] {
  const [noun, medium] = [device.replace('stc', ''), device === '3480' ? 'cartridge' : 'reel'];
  const usual = [
    `a ${medium} holding ${RECORDS}`,
    `a blank ${medium}`,
    `a protected ${medium} holding ${RECORDS}`,
    `a short blank ${medium}`,
    `no ${medium}`,
  ].map((tape) => `a ${noun} with ${tape}`);
  if (device === '3480') return usual;
  const other = device === '3410' ? 'a dual-density 3410 with an 800-bpi' : `a 6250-bpi ${noun} with a 6250-bpi`;
  return [...usual, `${other} reel holding ${RECORDS}`];
}

export const EVERYDAY_COMMANDS = [0x01, 0x02, 0x0c, 0x1f, 0x07, 0x37, 0x27, 0x3f, 0x2f, 0x04];

const OTHER_COMMANDS: Readonly<Record<string, readonly number[]>> = {
  3410: [0x1b, 0xc3, 0xcb],
  3420: [0x1b, 0xc3, 0xcb, 0xd3, 0x8b],
  stc3800: [0x1b, 0xc3, 0xcb, 0xd3, 0x8b, 0x0b, 0x4b, 0xf4, 0xd4],
  3480: [0x22, 0x4f, 0x43, 0x12, 0x24, 0xe4, 0xdb, 0xc3, 0x9f, 0xaf, 0x34, 0xb7, 0xc7, 0xe3, 0x5b],
};

export function otherCommands(device: string): number[] {
  return [0x17, 0x97, 0x0f, 0x03, ...(OTHER_COMMANDS[device] ?? [])];
}

/** A sound argument for each control command that takes one. */
const ARGUMENTS: Readonly<Record<number, string>> = {
  0x1b: "X'10'",
  0x4b: '4 zero bytes',
  0x4f: "X'01000001'",
  0x9f: "X'00' + C'TAPECERTTAPECERT'",
  0xaf: "X'00' + C'FIRST GROUP'",
  0xb7: '11 zero bytes',
  0xc7: '11 zero bytes',
  0xdb: "X'00'",
  0xe3: "X'00' + C'OPEN SESAME'",
};

const LOOP_WRITE_TO_READ = 0x8b;

/** `block` names what it writes, if it writes. */
export function commandText(code: number, device: string, block: string): string {
  const data = classOf(code) === 'write' || code === LOOP_WRITE_TO_READ ? `block ${block}` : ARGUMENTS[code];
  return `${commandName(code, device)} (${hexByte(code)})${data ? ` with ${data}` : ''}`;
}

export const DEFECTS = [
  'the tape is damaged',
  'track 3 is dead',
  'tracks 2 and 5 are dead',
  'track 3 inverts bits in bytes 5 to 12',
  'the signal drops out',
];

/** How long a defect lasts. */
export const LASTING: readonly (readonly [phrase: string, title: string])[] = [
  [' for 2 passes', '2 passes'],
  [' for 5 passes', '5 passes'],
  [' when reading forward', 'when reading forward'],
  ['', 'for good'],
];
