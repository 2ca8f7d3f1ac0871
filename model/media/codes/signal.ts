import type { Direction } from '../recording';
import { ALL_TRACKS, ONES } from './frames';

/** What the head picks up from one record, cell by cell in tape order. Each array holds a set of tracks for each cell. */
export interface Signal {
  readonly frames: Uint16Array;
  /** Tracks with no flux reversals at all. Their bits in `frames` are zero. */
  readonly silent?: Uint16Array;
  /** Tracks below the amplitude threshold, silent ones included. */
  readonly weak?: Uint16Array;
  /** Tracks with a reversal out of its place in the cell. */
  readonly outOfPhase?: Uint16Array;
}

export function mapSignal(signal: Signal, change: (cells: Uint16Array) => Uint16Array): Signal {
  const { frames, silent, weak, outOfPhase } = signal;
  return {
    frames: change(frames),
    silent: silent && change(silent),
    weak: weak && change(weak),
    outOfPhase: outOfPhase && change(outOfPhase),
  };
}

/** A self-clocking reader takes silence on every track for a gap, so it hears only the first stretch that it meets. */
export function firstStretch(signal: Signal, direction: Direction): Signal {
  const { silent } = signal;
  if (!silent?.includes(ALL_TRACKS)) return signal;
  const sounds = (tracks: number): boolean => tracks !== ALL_TRACKS;
  let from: number, to: number;
  if (direction === 'forward') {
    from = silent.findIndex(sounds);
    to = silent.indexOf(ALL_TRACKS, from);
  } else {
    to = silent.findLastIndex(sounds) + 1;
    from = silent.lastIndexOf(ALL_TRACKS, to - 1) + 1;
  }
  return mapSignal(signal, (cells) => cells.subarray(from, to < 0 ? undefined : to));
}

/** Control patterns are alike on all tracks, so they are told by a vote of those that have a signal. */
export function mostTracks(tracks: number, { silent }: Signal, cell: number): boolean {
  const live = silent ? ALL_TRACKS & ~silent[cell]! : ALL_TRACKS;
  return 2 * ONES[tracks & live]! > ONES[live]!;
}
