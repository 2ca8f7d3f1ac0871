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

/** Where a tape keeps its records. An array will do; a tape of millions of blocks wants something that pages. */
export interface RecordStore extends Iterable<Recorded> {
  readonly length: number;
  at(index: number): Recorded | undefined;
  splice(start: number, count: number, ...records: Recorded[]): unknown;
}

/** Less than any cell, and more than the rounding of a place. */
export const SLIVER_INCHES = 1e-6;

/** A length of tape from load point on, with what is recorded along it and what is wrong with it. */
export class Tape {
  readonly defects = new Defects();
  bursts: readonly Burst[] = [];
  private lastFound = 0;

  constructor(
    readonly markerInches: number,
    public writeProtected = false,
    private readonly recorded: RecordStore = [],
  ) {}

  get endInches(): number {
    return this.markerInches + BEYOND_THE_MARKER_INCHES;
  }

  /** In their order from load point. */
  get records(): readonly Recorded[] {
    return [...this.recorded];
  }

  /** The record nearest to load point. */
  get first(): Recorded | undefined {
    return this.recorded.at(0);
  }

  /** The first record that lies wholly beyond a place. */
  next(placeInches: number, direction: Direction): Recorded | undefined {
    const index =
      direction === 'forward' ? this.firstStartingFrom(placeInches) : this.firstEndingBeyond(placeInches) - 1;
    return index < 0 ? undefined : this.recorded.at(index);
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
    const lost = Math.max(0, end - first);
    const [earliest, latest] = lost > 0 ? [this.recorded.at(first), this.recorded.at(end - 1)] : [];
    const before = earliest ? cut(earliest, earliest.startInches, fromInches) : [];
    const after = latest ? cut(latest, toInches, latest.endInches) : [];
    // In one splice, so that writing a record over its like does not shift the rest of the tape twice.
    this.recorded.splice(first, lost, ...before, ...records, ...after);
  }

  private firstStartingFrom(placeInches: number): number {
    return this.firstWhere((recorded) => recorded.startInches >= placeInches);
  }

  private firstEndingBeyond(placeInches: number): number {
    return this.firstWhere((recorded) => recorded.endInches > placeInches);
  }

  /** For a test that holds from some record on. The head is seldom far from where it was, so that is tried first. */
  private firstWhere(holds: (recorded: Recorded) => boolean): number {
    const { recorded } = this;
    const holdsAt = (index: number): boolean => index >= recorded.length || (index >= 0 && holds(recorded.at(index)!));
    let [before, from] = [this.lastFound - 2, this.lastFound + 1];
    if (holdsAt(before) || !holdsAt(from)) [before, from] = [-1, recorded.length];
    while (from - before > 1) {
      const middle = (before + from) >> 1;
      if (holdsAt(middle)) from = middle;
      else before = middle;
    }
    return (this.lastFound = from);
  }
}

function cut(recorded: Recorded, startInches: number, endInches: number): Recorded[] {
  if (endInches - startInches < SLIVER_INCHES) return [];
  const remnant = recorded.remnant ?? { startInches: recorded.startInches, endInches: recorded.endInches };
  return [{ ...recorded, startInches, endInches, remnant }];
}
