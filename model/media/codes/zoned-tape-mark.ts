import { ONES, tracksIn } from './frames';
import type { Signal } from './signal';

// A PE or GCR tape mark is told by its tracks: 1, 3 and 4 are erased, and the others carry a steady tone.
const ERASED = 0x058;
export const TAPE_MARK_TRACKS = 0x1a7;

/** Either set of three is enough, so that a mark outlives a dead track. */
const ZONES = [0x184, 0x023];

export function zonedTapeMark(frame: number, cells: number): Signal {
  const erased = new Uint16Array(cells).fill(ERASED);
  return { frames: new Uint16Array(cells).fill(frame), silent: erased, weak: erased };
}

export function isZonedTapeMark(signal: Signal): boolean {
  const { silent, outOfPhase } = signal;
  if (!silent?.every((tracks) => (tracks & ERASED) === ERASED)) return false;
  // A block with these three tracks dead is not a mark: its other tracks still change from cell to cell.
  const steady = ~tracksIn(signal.frames.map((frame) => frame ^ signal.frames[0]!));
  const sound = steady & ~tracksIn(silent) & ~tracksIn(outOfPhase);
  return ZONES.some((zone) => ONES[zone & sound] === ONES[zone]);
}
