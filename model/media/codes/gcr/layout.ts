import { ALL_TRACKS } from '../frames';
import { SUBGROUP_CELLS } from './subgroup';

export const GROUP_BYTES = 7;
export const GROUP_CELLS = 2 * SUBGROUP_CELLS;
export const GROUPS_BETWEEN_RESYNCS = 158;

/** A control pattern, which is the same on every track. */
function pattern(...subgroups: string[]): Uint16Array {
  return Uint16Array.from(subgroups.join(''), (bit) => (bit === '1' ? ALL_TRACKS : 0));
}

const [SYNC, OPENING, CLOSING] = ['11111', '00111', '11100'];

export const PREAMBLE = pattern('10101', '01111', SYNC.repeat(14));
export const MARK_1 = pattern(OPENING);
export const RESYNC = pattern(CLOSING, SYNC, SYNC, OPENING);
export const END_MARK = pattern(SYNC);
export const MARK_2 = pattern(CLOSING);
/** The last cell is filled in for each block. */
export const POSTAMBLE = pattern(SYNC.repeat(14), '11110', '10100');

const FIRST_GROUP_CELL = PREAMBLE.length + MARK_1.length;

export function dataGroupCount(lengthBytes: number): number {
  // With Math.floor, Node 20 encodes short blocks at a quarter of the speed once it has seen long ones.
  return (lengthBytes / GROUP_BYTES) | 0;
}

export function dataGroupCell(group: number): number {
  return FIRST_GROUP_CELL + group * GROUP_CELLS + Math.floor(group / GROUPS_BETWEEN_RESYNCS) * RESYNC.length;
}

/** The residual group follows the end mark, and the CRC group follows that. No resync burst comes before the mark. */
export function residualGroupCell(lengthBytes: number): number {
  const groups = dataGroupCount(lengthBytes);
  return (groups === 0 ? FIRST_GROUP_CELL : dataGroupCell(groups - 1) + GROUP_CELLS) + END_MARK.length;
}

export function postambleCell(lengthBytes: number): number {
  return residualGroupCell(lengthBytes) + 2 * GROUP_CELLS + MARK_2.length;
}
