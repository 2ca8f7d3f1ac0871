import { mostTracks, type Signal } from '../signal';
import { END_MARK, GROUP_CELLS, MARK_1, MARK_2, RESYNC } from './layout';
import { SUBGROUP_CELLS } from './subgroup';

/** More ones than data or a resync burst can put in a row, so only a preamble will do. */
const ONES_TO_LOCK = 25;

export interface Framing {
  /** The first cell of each group, in the order met. */
  readonly groups: number[];
  /** How many groups came before the end mark, if there was one. */
  readonly endMarkAfter?: number;
  /** The cells that follow the closing mark, if there was one. */
  readonly postambleCells?: number;
}

/**
 * Finds the groups of a block whose cells are in the order met. One procedure serves both directions, because Mark 2
 * read backward is Mark 1, and the other control patterns are their own mirror images.
 */
export function findGroups(signal: Signal): Framing | undefined {
  const { length } = signal.frames;
  const groups: number[] = [];
  let endMarkAfter: number | undefined;
  let cell = afterPreamble(signal);
  if (cell === undefined) return undefined;

  while (cell + SUBGROUP_CELLS <= length) {
    if (shows(END_MARK, signal, cell)) {
      endMarkAfter = groups.length;
      cell += END_MARK.length;
    } else if (!shows(MARK_2, signal, cell)) {
      if (cell + GROUP_CELLS <= length) groups.push(cell);
      cell += GROUP_CELLS;
    } else if (shows(RESYNC, signal, cell)) cell += RESYNC.length;
    else return { groups, endMarkAfter, postambleCells: length - cell - MARK_2.length };
  }
  return { groups, endMarkAfter };
}

function afterPreamble(signal: Signal): number | undefined {
  const { frames } = signal;
  for (let cell = 0, ones = 0; cell < frames.length; cell++) {
    if (ones >= ONES_TO_LOCK && shows(MARK_1, signal, cell)) return cell + MARK_1.length;
    ones = mostTracks(frames[cell]!, signal, cell) ? ones + 1 : 0;
  }
  return undefined;
}

function shows(pattern: Uint16Array, signal: Signal, cell: number): boolean {
  const { frames } = signal;
  if (cell + pattern.length > frames.length) return false;
  let differing = 0;
  for (let index = 0; index < pattern.length; index++) differing |= frames[cell + index]! ^ pattern[index]!;
  return mostTracks(~differing, signal, cell);
}
