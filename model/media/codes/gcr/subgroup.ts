import { ALL_TRACKS } from '../frames';

/*
 * On each track, four bits are recorded as five, so that no more than two zeros ever come together:
 *
 *   0 11001   4 11101   8 11010   C 11110
 *   1 11011   5 10101   9 01001   D 01101
 *   2 10010   6 10110   A 01010   E 01110
 *   3 10011   7 10111   B 01011   F 01111
 *
 * The table is written out as logic below, which translates all nine tracks at once.
 */
export const SUBGROUP_CELLS = 5;

export function encodeSubgroup(group: Uint16Array, first: number, cells: Uint16Array, cell: number): void {
  const a = group[first]!;
  const b = group[first + 1]!;
  const c = group[first + 2]!;
  const d = group[first + 3]!;
  cells[cell] = (~a | ~(c | d)) & ALL_TRACKS;
  cells[cell + 1] = (a | ~(c | (b & d))) & ALL_TRACKS;
  cells[cell + 2] = b;
  cells[cell + 3] = c | (a & ~d) | (d & ~(a | b));
  cells[cell + 4] = (d | ~(a | c)) & ALL_TRACKS;
}

/** Returns the tracks whose five bits are none of the sixteen codes. */
export function decodeSubgroup(cells: Uint16Array, cell: number, group: Uint16Array, first: number): number {
  const v = cells[cell]!;
  const w = cells[cell + 1]!;
  const x = cells[cell + 2]!;
  const y = cells[cell + 3]!;
  const z = cells[cell + 4]!;
  group[first] = (~v | (w & ~z)) & ALL_TRACKS;
  group[first + 1] = x;
  group[first + 2] = y & (v ^ w);
  group[first + 3] = z & ~(v & w & ~y);
  // No code begins or ends with two zeros, and 10001 and 11111 are not used.
  return (~(v | w) | ~(y | z) | ~(w | x | y) | (v & w & x & y & z)) & ALL_TRACKS;
}
