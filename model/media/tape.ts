import { BEYOND_THE_MARKER_INCHES, type TapeRecord } from './medium';

/** A record and the stretch of tape that it takes. Places count in inches from load point. */
export interface Recorded {
  readonly record: TapeRecord;
  readonly startInches: number;
  readonly endInches: number;
}

/** A length of tape, with what is recorded along it. */
export class Tape {
  private recorded: Recorded[] = [];

  constructor(readonly markerInches: number) {}

  get endInches(): number {
    return this.markerInches + BEYOND_THE_MARKER_INCHES;
  }

  /** The first record that the head meets going forward. */
  after(placeInches: number): Recorded | undefined {
    return this.recorded.find(({ startInches }) => startInches >= placeInches);
  }

  before(placeInches: number): Recorded | undefined {
    return this.recorded.findLast(({ endInches }) => endInches <= placeInches);
  }

  erase(fromInches: number, toInches: number): void {
    this.recorded = this.recorded.filter(
      ({ startInches, endInches }) => endInches <= fromInches || startInches >= toInches,
    );
  }

  write(recorded: Recorded): void {
    this.erase(recorded.startInches, recorded.endInches);
    const place = this.recorded.findLastIndex(({ startInches }) => startInches < recorded.startInches) + 1;
    this.recorded.splice(place, 0, recorded);
  }
}
