import { blockId, logicalPosition, physicalReferenceAt } from './block-id';
import { type Burst, burstsOf, spoils } from './bursts';
import { codeOf, lengthInches } from './codes/codes';
import type { Defect, Motion, Stretch } from './defects';
import { amend, type Findings, isUnreadable, NO_FINDINGS } from './findings';
import type { Medium, TapeRecord } from './medium';
import { type Playback, playBack } from './playback';
import { codeName, type Direction, type Format, type Recording } from './recording';
import { type Recorded, type RecordStore, Tape } from './tape';

/** One movement of the tape under the head. */
export interface Sweep {
  /** Where it comes to rest. After writing or erasing, that may be past the end of the tape. */
  readonly stopInches: number;
  readonly findings: Findings;
}

/** A movement over one record. */
export interface Pass extends Sweep, Playback {
  readonly recorded: Recorded;
}

const READING: Readonly<Record<Direction, Motion>> = { forward: 'reading forward', backward: 'reading backward' };

/** Says which of the defects that the head meets show this time. */
type Meeting = (defects: readonly Defect[]) => Defect[];

/**
 * The head of a drive, on a tape. No method moves it: the drive lets the time pass that a sweep takes, and then sets
 * `placeInches`.
 */
export class Head {
  placeInches = 0;
  private readonly counting: Meeting = (defects) => this.tape.defects.pass(defects);

  constructor(readonly tape: Tape) {}

  /** The block ID that a record written here would get. */
  get nextBlockId(): number {
    const previous = this.tape.next(this.placeInches, 'backward')?.blockId;
    return blockId(physicalReferenceAt(this.placeInches), previous === undefined ? 0 : logicalPosition(previous) + 1);
  }

  /** The recording that the bursts at load point announce. NRZI has none. */
  identify(): Recording | undefined {
    const { bursts } = this.tape;
    return this.spoiled(bursts, 'reading forward') ? undefined : bursts[0]?.recording;
  }

  /** Reads the next record that gives a signal. `trackInError` makes it a corrective reread. */
  read(direction: Direction, format: Format, trackInError?: number): Pass | undefined {
    return this.search(direction, format, this.counting, trackInError);
  }

  /** Like `read`, except that it uses up no pass of a defect which lasts for only so many. */
  space(direction: Direction, format: Format): Pass | undefined {
    return this.search(direction, format, (defects) => this.tape.defects.showing(defects));
  }

  /** Writes a record, after the bursts if at load point, and returns its read-back check. */
  write(record: TapeRecord, format: Format): Pass {
    const { recording, gapInches, leadInches } = format;
    const startInches = this.placeInches === 0 ? leadInches : this.placeInches + gapInches / 2;
    const endInches = startInches + lengthInches(record, recording);
    const id = codeName(recording) === 'cartridge' ? this.nextBlockId : undefined;
    const recorded: Recorded = { record, recording, startInches, endInches, blockId: id };
    const { stopInches, findings: erased } = this.begin(endInches + gapInches / 2, recording, [recorded]);
    this.tape.erase(this.tape.endInches, stopInches);

    const defects = this.counting(this.defectsOver(recorded, 'writing'));
    const readBack = playBack(recorded, { mode: recording, motion: 'writing', defects });
    const found = readBack?.findings ?? { ...NO_FINDINGS, noSignal: true };
    const badTapeMark = 'tapeMark' in record && !isSoundTapeMark(readBack);
    const findings = amend(found, { badTapeMark, noise: found.noise || erased.noise, badBurst: erased.badBurst });
    return { record, recorded, stopInches, findings };
  }

  /** At load point, it writes the bursts and erases as far as the first record would begin. */
  eraseGap(gapInches: number, { recording, leadInches }: Format): Sweep {
    return this.begin(this.placeInches === 0 ? leadInches : this.placeInches + gapInches, recording);
  }

  erase(stopInches: number): Sweep {
    return this.overwrite(stopInches, []);
  }

  private overwrite(stopInches: number, records: readonly Recorded[]): Sweep {
    this.tape.overwrite(this.placeInches, stopInches, records);
    const noise = this.hearsNoise(between(this.placeInches, stopInches), 'writing', this.counting);
    return { stopInches, findings: amend(NO_FINDINGS, { noise }) };
  }

  /** Writing from load point begins with the bursts. */
  private begin(stopInches: number, recording: Recording, records: readonly Recorded[] = []): Sweep {
    const erased = this.overwrite(stopInches, records);
    if (this.placeInches > 0) return erased;
    this.tape.bursts = burstsOf(recording);
    return { stopInches, findings: { ...erased.findings, badBurst: this.spoiled(this.tape.bursts, 'writing') } };
  }

  private search(direction: Direction, format: Format, meet: Meeting, trackInError?: number): Pass | undefined {
    const motion = READING[direction];
    for (let placeInches = this.placeInches; ;) {
      const next = this.tape.next(placeInches, direction);
      const noiseBlock = this.noiseBlock(placeInches, next, direction, format.recording, meet);
      const recorded = noiseBlock?.recorded ?? next;
      if (!recorded) return undefined;
      const defects = noiseBlock?.defects ?? meet(this.defectsOver(recorded, motion));
      const playback = playBack(recorded, { mode: format.recording, motion, defects, trackInError });
      placeInches = direction === 'forward' ? recorded.endInches : recorded.startInches;
      if (!playback) continue;

      const stopInches = this.restBeyond(placeInches, direction, format);
      const noise = this.hearsNoise(between(placeInches, stopInches), motion, meet);
      const misread = defects.find(({ cause }) => cause === 'wrong block ID');
      return {
        record: playback.record,
        recorded: misread ? { ...recorded, blockId: misread.amount } : recorded,
        stopInches,
        findings: noise ? { ...playback.findings, noise } : playback.findings,
      };
    }
  }

  /** The tape stops half a gap on, or sooner where a record or a noise block is nearer than that. */
  private restBeyond(edgeInches: number, direction: Direction, { gapInches }: Format): number {
    const forward = direction === 'forward';
    const usualInches = forward ? edgeInches + gapInches / 2 : Math.max(0, edgeInches - gapInches / 2);
    const next = this.tape.next(edgeInches, direction);
    const ahead: Stretch[] = this.noiseBlocksIn(between(edgeInches, usualInches), direction);
    if (next) ahead.push(next);
    let restInches = usualInches;
    for (const { startInches, endInches } of ahead)
      restInches = forward
        ? Math.min(restInches, Math.max(edgeInches, startInches))
        : Math.max(restInches, Math.min(edgeInches, endInches));
    return restInches;
  }

  /** Only NRZI takes a few stray reversals for a block, since it waits for no preamble. */
  private noiseBlock(
    placeInches: number,
    next: Recorded | undefined,
    direction: Direction,
    recording: Recording,
    meet: Meeting,
  ): { recorded: Recorded; defects: Defect[] } | undefined {
    const forward = direction === 'forward';
    const gap = between(placeInches, forward ? (next?.startInches ?? Infinity) : (next?.endInches ?? 0));
    const found = this.noiseBlocksIn(gap, direction);
    if (found.length === 0 || recording.tracks === 18 || codeOf(recording).selfClocking) return undefined;
    found.sort((one, other) => (forward ? 1 : -1) * (one.startInches - other.startInches));
    const defect = found.find((candidate) => meet([candidate]).length > 0);
    if (!defect) return undefined;
    const { startInches, endInches, amount = 1 } = defect;
    return {
      recorded: { record: { data: new Uint8Array(amount).fill(0xff) }, recording, startInches, endInches },
      defects: [{ cause: 'damage', startInches, endInches }],
    };
  }

  private noiseBlocksIn(stretch: Stretch, direction: Direction): Defect[] {
    return this.tape.defects.within(stretch, READING[direction]).filter(({ cause }) => cause === 'noise block');
  }

  private defectsOver(recorded: Recorded, motion: Motion): Defect[] {
    return this.tape.defects
      .within(recorded, motion)
      .filter(({ cause, burst }) => !burst && cause !== 'noise' && cause !== 'noise block');
  }

  private hearsNoise(stretch: Stretch, motion: Motion, meet: Meeting): boolean {
    return meet(this.tape.defects.within(stretch, motion).filter(({ cause }) => cause === 'noise')).length > 0;
  }

  private spoiled(bursts: readonly Burst[], motion: Motion): boolean {
    return bursts.some((burst) => {
      const defects = this.tape.defects.within(burst, motion).filter((defect) => defect.burst === burst.name);
      return this.counting(defects).some((defect) => spoils(defect, burst));
    });
  }
}

/** A record of a seven-track image has a parity of its own, which may change from one to the next. */
export type ImageRecord = TapeRecord & Pick<Recording, 'parity'>;

/** More than the protocol can ask for: an image file, which may have more records than memory can hold. */
export interface ImageMedium extends Medium {
  /** Its records stand in for the medium's, and the tape keeps them in its store. */
  readonly image?: { readonly records: Iterable<ImageRecord>; readonly store: RecordStore };
}

/** A tape with the records of a medium written on it. */
export function tapeOf(medium: ImageMedium, format: Format, fullLengthInches: number): Tape {
  const tape = new Tape(medium.lengthInches ?? fullLengthInches, medium.writeProtected, medium.image?.store);
  const head = new Head(tape);
  const spaced = { ...format, gapInches: medium.gapInches ?? format.gapInches };
  const records: Iterable<ImageRecord> = medium.image?.records ?? medium.records;
  let written = 0;
  for (const record of records) {
    const { parity } = record;
    const own = parity ? { ...spaced, recording: { ...format.recording, parity } } : spaced;
    head.placeInches = head.write(record, own).stopInches;
    if (head.placeInches > tape.endInches)
      throw new RangeError(`the tape has room for only ${written} of the ${medium.records.length} records`);
    written++;
  }
  return tape;
}

function isSoundTapeMark(readBack: Playback | undefined): boolean {
  if (!readBack || 'data' in readBack.record) return false;
  return !isUnreadable(readBack.findings) && readBack.findings.weakTracks === 0 && !readBack.findings.skew;
}

function between(onePlaceInches: number, otherPlaceInches: number): Stretch {
  return {
    startInches: Math.min(onePlaceInches, otherPlaceInches),
    endInches: Math.max(onePlaceInches, otherPlaceInches),
  };
}
