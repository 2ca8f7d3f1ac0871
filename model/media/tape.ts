import type { Burst } from './bursts';
import { Defects, type Stretch } from './defects';
import { BEYOND_THE_MARKER_INCHES, type TapeRecord } from './medium';
import type { Direction, Recording } from './recording';

/** A record on the tape. It is kept as the bytes that were written, and turned into frames only at need. */
export interface Recorded extends Stretch {
  readonly record: TapeRecord;
  readonly recording: Recording;
  /** On a cartridge. */
  readonly blockId?: number;
  /** Where the whole record lay, if part of it has been erased since. */
  readonly remnant?: Stretch;
}

/** Less than any cell, and more than the rounding of a place. */
export const SLIVER_INCHES = 1e-6;

/** A length of tape from load point on, with what is recorded along it and what is wrong with it. */
export class Tape {
  readonly defects = new Defects();
  bursts: readonly Burst[] = [];
  private readonly recorded: Recorded[] = [];
  private lastFound = 0;

  constructor(
    readonly markerInches: number,
    public writeProtected = false,
  ) {}

  get endInches(): number {
    return this.markerInches + BEYOND_THE_MARKER_INCHES;
  }

  /** In their order from load point. */
  get records(): readonly Recorded[] {
    return this.recorded;
  }

  /** The first record that lies wholly beyond a place. */
  next(placeInches: number, direction: Direction): Recorded | undefined {
    return direction === 'forward'
      ? this.recorded[this.firstStartingFrom(placeInches)]
      : this.recorded[this.firstEndingBeyond(placeInches) - 1];
  }

  erase(fromInches: number, toInches: number): void {
    this.overwrite(fromInches, toInches, []);
  }

  /** Puts records in place of what lies in a stretch. What reaches out of the stretch survives as a remnant. */
  overwrite(fromInches: number, toInches: number, records: readonly Recorded[]): void {
    if (toInches <= fromInches) return;
    this.bursts = this.bursts.filter(
      ({ startInches, endInches }) => endInches <= fromInches || startInches >= toInches,
    );
    const first = this.firstEndingBeyond(fromInches + SLIVER_INCHES);
    const end = this.firstStartingFrom(toInches - SLIVER_INCHES);
    const lost = this.recorded.slice(first, end);
    const [earliest, latest] = [lost[0], lost.at(-1)];
    const before = earliest ? cut(earliest, earliest.startInches, fromInches) : [];
    const after = latest ? cut(latest, toInches, latest.endInches) : [];
    // In one splice, so that writing a record over its like does not shift the rest of the tape twice.
    this.recorded.splice(first, lost.length, ...before, ...records, ...after);
  }

  private firstStartingFrom(placeInches: number): number {
    return this.firstWhere((recorded) => recorded.startInches >= placeInches);
  }

  private firstEndingBeyond(placeInches: number): number {
    return this.firstWhere((recorded) => recorded.endInches > placeInches);
  }

  /** For a test that holds from some record on. The head is seldom far from where it was, so the search begins there. */
  private firstWhere(holds: (recorded: Recorded) => boolean): number {
    const { recorded } = this;
    let index = Math.min(this.lastFound, recorded.length);
    while (index > 0 && holds(recorded[index - 1]!)) index--;
    while (index < recorded.length && !holds(recorded[index]!)) index++;
    return (this.lastFound = index);
  }
}

function cut(recorded: Recorded, startInches: number, endInches: number): Recorded[] {
  if (endInches - startInches < SLIVER_INCHES) return [];
  const remnant = recorded.remnant ?? { startInches: recorded.startInches, endInches: recorded.endInches };
  return [{ ...recorded, startInches, endInches, remnant }];
}
