import type { Direction } from '../../recording';
import { mostTracks, type Signal } from '../signal';
import { END_MARK, GROUP_CELLS, MARK_1, MARK_2, RESYNC } from './layout';
import { SUBGROUP_CELLS } from './subgroup';

/** More ones than data or a resync burst can put in a row, so only a preamble will do. */
const ONES_TO_LOCK = 25;

export interface Framing {
  /** The first cell of each group, in tape order. */
  readonly groups: number[];
  /** How many of them follow the end mark on the tape, if there was one. */
  readonly groupsAfterEndMark?: number;
  /** The cells that the head meets after the closing mark, if there was one. */
  readonly postambleCells?: number;
}

/**
 * Finds the groups of a block. One procedure serves both directions, because Mark 2 read backward is Mark 1, and the
 * other control patterns are their own mirror images. `met` counts the cells that have passed the head.
 */
export function findGroups(signal: Signal, direction: Direction): Framing | undefined {
  const { length } = signal.frames;
  const forward = direction === 'forward';
  let met = afterPreamble(signal, forward);
  if (met === undefined) return undefined;

  const groups: number[] = [];
  let groupsMetBeforeEndMark: number | undefined;
  let postambleCells: number | undefined;
  while (postambleCells === undefined && met + SUBGROUP_CELLS <= length) {
    if (shows(END_MARK, signal, forward, met)) {
      groupsMetBeforeEndMark = groups.length;
      met += END_MARK.length;
    } else if (!shows(MARK_2, signal, forward, met)) {
      if (met + GROUP_CELLS <= length) groups.push(forward ? met : length - met - GROUP_CELLS);
      met += GROUP_CELLS;
    } else if (shows(RESYNC, signal, forward, met)) met += RESYNC.length;
    else postambleCells = length - met - MARK_2.length;
  }

  if (!forward) return { groups: groups.reverse(), groupsAfterEndMark: groupsMetBeforeEndMark, postambleCells };
  const groupsAfterEndMark = groupsMetBeforeEndMark === undefined ? undefined : groups.length - groupsMetBeforeEndMark;
  return { groups, groupsAfterEndMark, postambleCells };
}

function afterPreamble(signal: Signal, forward: boolean): number | undefined {
  const { frames } = signal;
  for (let met = 0, ones = 0; met < frames.length; met++) {
    const cell = forward ? met : frames.length - 1 - met;
    if (mostTracks(frames[cell]!, signal, cell)) ones++;
    else if (ones >= ONES_TO_LOCK && shows(MARK_1, signal, forward, met)) return met + MARK_1.length;
    else ones = 0;
  }
  return undefined;
}

function shows(pattern: Uint16Array, signal: Signal, forward: boolean, met: number): boolean {
  const { frames } = signal;
  if (met + pattern.length > frames.length) return false;
  const first = forward ? met : frames.length - 1 - met;
  const step = forward ? 1 : -1;
  let differing = 0;
  for (let index = 0; index < pattern.length; index++) differing |= frames[first + index * step]! ^ pattern[index]!;
  return mostTracks(~differing, signal, first);
}
