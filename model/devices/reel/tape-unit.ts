import type { Activity, Cancel, Clock } from '../../clock';
import { Head, tapeOf } from '../../media/head';
import type { Medium } from '../../media/medium';
import { type CodeName, codeName, type Format, type Recording, usualFormat } from '../../media/recording';
import { Tape } from '../../media/tape';
import type { DriveFault } from './drive-faults';

export const FULL_REEL_INCHES = 2400 * 12;

/** The figures of one model of tape unit. */
export interface UnitModel {
  /** The model code that Sense (04) gives in bits 6.4 to 6.7. */
  readonly code: number;
  readonly inchesPerSecond: number;
  readonly rewindSeconds: number;
  /** To load a tape, or to unload one from load point. */
  readonly loadSeconds: number;
  /** The mode of Loop Write-to-Read at load point, if it is not the usual one of the unit. */
  readonly loopRecording?: Recording;
  accessUs(work: 'read' | 'write', mode: CodeName): number;
}

/** What a unit remembers of why it stopped, or of what is wrong with it, until it is made ready again. */
export type Trouble = DriveFault | 'reset key' | 'cover opened' | 'rewind unload' | 'erase cut short';

export type UnitEvent = 'ready' | 'free' | 'moved' | 'loading' | 'unloaded';

/** A reel-to-reel transport: whether it is loaded and ready, where the tape stands, and how it moves. */
export class TapeUnit {
  head = new Head(new Tape(0));
  hasReel = false;
  loaded = false;
  /** Cabled to its control, and not switched off line. */
  online = true;
  /** The mode that the unit is in. */
  recording: Recording;
  writeStatus = false;
  backward = false;
  shortGapMode = false;
  /** Read or written since it was made ready. */
  used = false;
  readonly troubles = new Set<Trouble>();
  /** Set while a command is under way. It ends that command as one that has lost ready. */
  abortCommand: (() => void) | undefined;
  private started = false;
  /** Set while the unit loads, rewinds or unloads without being ready. */
  private cancelSequence: Cancel | undefined;
  private readonly listeners: ((event: UnitEvent) => void)[] = [];

  constructor(
    readonly model: UnitModel,
    /** The modes that its feature gives it, the usual one first. A seven-track unit has whichever its control sets. */
    readonly recordings: readonly [Recording, ...Recording[]],
    private readonly clock: Clock,
  ) {
    this.recording = recordings[0];
  }

  get ready(): boolean {
    return this.started && this.atRestLoaded;
  }

  get atRestLoaded(): boolean {
    return this.loaded && !this.inSequence;
  }

  get inSequence(): boolean {
    return this.cancelSequence !== undefined;
  }

  get sevenTrack(): boolean {
    return this.recording.tracks === 7;
  }

  get mode(): CodeName {
    return codeName(this.recording);
  }

  get format(): Format {
    return usualFormat(this.recording);
  }

  get atLoadPoint(): boolean {
    return this.atRestLoaded && this.head.placeInches === 0;
  }

  get tapeIndicate(): boolean {
    return this.atRestLoaded && this.head.placeInches >= this.head.tape.markerInches;
  }

  get writeProtected(): boolean {
    return this.head.tape.writeProtected;
  }

  listen(listener: (event: UnitEvent) => void): void {
    this.listeners.push(listener);
  }

  announce(event: UnitEvent): void {
    for (const listener of this.listeners) listener(event);
  }

  /** All that an operator does to change reels, in no time. */
  mount(medium: Medium): void {
    const tape = tapeOf(medium, usualFormat(medium.recording ?? this.recordings[0]), FULL_REEL_INCHES);
    this.stop();
    this.head = new Head(tape);
    this.recording = this.recordings[0];
    this.hasReel = this.loaded = true;
    this.writeStatus = this.backward = false;
    this.announce('loading');
    this.start();
  }

  /** The unit becomes ready at once, or when its sequence is over. */
  start(): void {
    if (this.ready || !(this.loaded || this.inSequence)) return;
    this.started = true;
    this.announceIfReady();
  }

  /** Stops the tape and takes away ready, from outside whatever is under way. */
  stop(): void {
    this.dropReady();
    this.cancelSequence?.();
    this.cancelSequence = undefined;
    this.abortCommand?.();
  }

  dropReady(): void {
    this.started = false;
  }

  loseTape(): void {
    this.loaded = this.started = false;
    this.announce('unloaded');
  }

  /** Runs a load, rewind or unload that the control has no part in. */
  runSequence(sequence: Activity): void {
    this.cancelSequence = this.clock.run(this.thenSettle(sequence));
  }

  *rewind(): Activity {
    yield* this.moveTo(0, 0, FULL_REEL_INCHES / this.model.rewindSeconds);
  }

  *unload(): Activity {
    yield* this.rewind();
    yield this.model.loadSeconds * 1e6;
    this.loseTape();
  }

  /** Takes `extraUs` more than the distance needs. If it is cut short, the tape stays where it has got to. */
  *moveTo(toInches: number, extraUs = 0, inchesPerSecond = this.model.inchesPerSecond): Activity {
    const [{ head }, startUs] = [this, this.clock.nowUs];
    const distanceInches = toInches - head.placeInches;
    const travelUs = (Math.abs(distanceInches) / inchesPerSecond) * 1e6;
    let arrived = false;
    try {
      yield Math.max(0, travelUs + extraUs);
      arrived = true;
    } finally {
      const elapsedUs = this.clock.nowUs - startUs;
      const onTheWay = !arrived && elapsedUs < travelUs;
      head.placeInches = onTheWay ? head.placeInches + (distanceInches * elapsedUs) / travelUs : toInches;
      this.announce('moved');
    }
  }

  private *thenSettle(sequence: Activity): Activity {
    yield* sequence;
    this.cancelSequence = undefined;
    this.announceIfReady();
  }

  private announceIfReady(): void {
    if (!this.ready) return;
    this.troubles.clear();
    this.used = false;
    this.announce('ready');
  }
}
