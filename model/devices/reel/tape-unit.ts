import type { Activity } from '../../clock';
import type { Medium, TapeRecord } from '../../media/medium';
import { type Recorded, Tape } from '../../media/tape';

/** The figures of one model of tape unit. */
export interface UnitSpecification {
  readonly inchesPerSecond: number;
  readonly rewindInchesPerSecond: number;
  readonly accessUs: number;
  readonly eraseGapInches: number;
}

export type Direction = 'forward' | 'backward';

/** What stopped the tape, if not the end of a record. */
export type Obstacle = 'load point' | 'end of reel';

const FULL_REEL_INCHES = 2400 * 12;
const BYTES_PER_INCH = 1600;
const INTERBLOCK_GAP_INCHES = 0.6;
const BURST_AND_GAP_INCHES = 4.7;
const PREAMBLE_AND_POSTAMBLE_FRAMES = 82;
const TAPE_MARK_FRAMES = 40;

/** A reel-to-reel transport: where the tape stands, and how it moves. */
export class TapeUnit {
  ready = false;
  /** Rewinding or erasing on its own, with the control free for other units. */
  busy = false;
  writeStatus = false;
  backward = false;
  /** Ready was taken away on purpose, as Rewind Unload does. */
  readyReset = false;
  writeProtected = false;
  private tape = new Tape(0);
  private placeInches = 0;

  constructor(readonly specification: UnitSpecification) {}

  get atLoadPoint(): boolean {
    return this.ready && this.placeInches === 0;
  }

  get tapeIndicate(): boolean {
    return this.ready && this.placeInches >= this.tape.markerInches;
  }

  mount({ records, writeProtected = false, lengthInches = FULL_REEL_INCHES }: Medium): void {
    this.tape = new Tape(lengthInches);
    this.placeInches = 0;
    for (const record of records) this.placeInches = this.record(record);
    this.placeInches = 0;
    this.writeProtected = writeProtected;
    this.ready = true;
    this.writeStatus = this.backward = this.readyReset = false;
  }

  /** Moves over the next record, and stops in the gap beyond it. */
  *read(direction: Direction): Activity<TapeRecord | Obstacle> {
    this.writeStatus = false;
    this.backward = direction === 'backward';
    const found = this.backward ? this.tape.before(this.placeInches) : this.tape.after(this.placeInches);
    if (found) {
      yield* this.moveTo(this.gapBeyond(found));
      return found.record;
    }
    if (!this.backward) return yield* this.runOffTheReel();
    yield* this.moveTo(0);
    return 'load point';
  }

  *write(record: TapeRecord): Activity<Obstacle | undefined> {
    this.enterWriteStatus();
    return yield* this.writeTo(this.record(record));
  }

  *eraseGap(): Activity<Obstacle | undefined> {
    const lengthInches = this.atLoadPoint ? BURST_AND_GAP_INCHES : this.specification.eraseGapInches;
    return yield* this.eraseTo(this.placeInches + lengthInches);
  }

  *eraseToMarker(): Activity {
    yield* this.eraseTo(Math.max(this.placeInches, this.tape.markerInches));
  }

  *rewind(): Activity {
    this.writeStatus = this.backward = false;
    yield* this.moveTo(0, this.specification.rewindInchesPerSecond);
  }

  unload(): void {
    this.ready = this.writeStatus = this.backward = false;
    this.readyReset = true;
  }

  /** Puts a record on the tape ahead of the head, and returns the place in the gap after it. */
  private record(record: TapeRecord): number {
    const frames = 'data' in record ? record.data.length + PREAMBLE_AND_POSTAMBLE_FRAMES : TAPE_MARK_FRAMES;
    const startInches = this.placeInches === 0 ? BURST_AND_GAP_INCHES : this.placeInches + INTERBLOCK_GAP_INCHES / 2;
    const endInches = startInches + frames / BYTES_PER_INCH;
    this.tape.erase(this.placeInches, endInches + INTERBLOCK_GAP_INCHES / 2);
    this.tape.write({ record, startInches, endInches });
    return endInches + INTERBLOCK_GAP_INCHES / 2;
  }

  private gapBeyond({ startInches, endInches }: Recorded): number {
    return this.backward ? startInches - INTERBLOCK_GAP_INCHES / 2 : endInches + INTERBLOCK_GAP_INCHES / 2;
  }

  private enterWriteStatus(): void {
    this.writeStatus = true;
    this.backward = false;
  }

  private *eraseTo(placeInches: number): Activity<Obstacle | undefined> {
    this.enterWriteStatus();
    this.tape.erase(this.placeInches, placeInches);
    return yield* this.writeTo(placeInches);
  }

  private *writeTo(placeInches: number): Activity<Obstacle | undefined> {
    if (placeInches > this.tape.endInches) return yield* this.runOffTheReel();
    yield* this.moveTo(placeInches);
    return undefined;
  }

  private *runOffTheReel(): Activity<Obstacle> {
    yield* this.moveTo(this.tape.endInches);
    this.ready = false;
    return 'end of reel';
  }

  private *moveTo(placeInches: number, inchesPerSecond = this.specification.inchesPerSecond): Activity {
    yield (Math.abs(placeInches - this.placeInches) / inchesPerSecond) * 1e6;
    this.placeInches = placeInches;
  }
}
