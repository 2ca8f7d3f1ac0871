import type { Activity } from '../../clock';
import { Head, tapeOf } from '../../media/head';
import type { Medium, TapeRecord } from '../../media/medium';
import { PE, usualFormat } from '../../media/recording';
import { Tape } from '../../media/tape';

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
const FORMAT = usualFormat(PE);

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
  head = new Head(new Tape(0));

  constructor(readonly specification: UnitSpecification) {}

  get atLoadPoint(): boolean {
    return this.ready && this.head.placeInches === 0;
  }

  get tapeIndicate(): boolean {
    return this.ready && this.head.placeInches >= this.head.tape.markerInches;
  }

  mount(medium: Medium): void {
    this.head = new Head(tapeOf(medium, usualFormat(medium.recording ?? PE), FULL_REEL_INCHES));
    this.writeProtected = this.head.tape.writeProtected;
    this.ready = true;
    this.writeStatus = this.backward = this.readyReset = false;
  }

  /** Moves over the next record, and stops in the gap beyond it. */
  *read(direction: Direction): Activity<TapeRecord | Obstacle> {
    this.writeStatus = false;
    this.backward = direction === 'backward';
    const found = this.head.read(direction, FORMAT);
    if (found) {
      yield* this.moveTo(found.stopInches);
      return found.record;
    }
    if (!this.backward) return yield* this.runOffTheReel();
    yield* this.moveTo(0);
    return 'load point';
  }

  *write(record: TapeRecord): Activity<Obstacle | undefined> {
    this.enterWriteStatus();
    return yield* this.writeTo(this.head.write(record, FORMAT).stopInches);
  }

  *eraseGap(): Activity<Obstacle | undefined> {
    this.enterWriteStatus();
    return yield* this.writeTo(this.head.eraseGap(this.specification.eraseGapInches, FORMAT).stopInches);
  }

  *eraseToMarker(): Activity {
    yield* this.eraseTo(Math.max(this.head.placeInches, this.head.tape.markerInches));
  }

  *rewind(): Activity {
    this.writeStatus = this.backward = false;
    yield* this.moveTo(0, this.specification.rewindInchesPerSecond);
  }

  unload(): void {
    this.ready = this.writeStatus = this.backward = false;
    this.readyReset = true;
  }

  private enterWriteStatus(): void {
    this.writeStatus = true;
    this.backward = false;
  }

  private *eraseTo(placeInches: number): Activity<Obstacle | undefined> {
    this.enterWriteStatus();
    this.head.erase(placeInches);
    return yield* this.writeTo(placeInches);
  }

  private *writeTo(placeInches: number): Activity<Obstacle | undefined> {
    if (placeInches > this.head.tape.endInches) return yield* this.runOffTheReel();
    yield* this.moveTo(placeInches);
    return undefined;
  }

  private *runOffTheReel(): Activity<Obstacle> {
    yield* this.moveTo(this.head.tape.endInches);
    this.ready = false;
    return 'end of reel';
  }

  private *moveTo(placeInches: number, inchesPerSecond = this.specification.inchesPerSecond): Activity {
    yield (Math.abs(placeInches - this.head.placeInches) / inchesPerSecond) * 1e6;
    this.head.placeInches = placeInches;
  }
}
