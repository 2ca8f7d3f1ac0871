import { characterCount } from './codes/characters';
import type { Cells, Code } from './codes/code';
import { codeOf, signalOf } from './codes/codes';
import { ALL_TRACKS, tracksIn } from './codes/frames';
import { asSevenTracks } from './codes/nrzi7';
import { mapSignal, type Signal } from './codes/signal';
import type { Defect, Motion, Stretch } from './defects';
import { codeName, type Recording } from './recording';
import type { Recorded } from './tape';

/** Damage garbles three tracks, which is more than any reel's code corrects. Seven-track tape has these too. */
const DAMAGED_TRACKS = 0x00e;

/** The signal that the head picks up from a record through its defects. */
export class Pickup implements Signal {
  frames: Uint16Array;
  silent: Uint16Array;
  weak: Uint16Array;
  outOfPhase: Uint16Array;
  skew = false;
  private readonly code: Code;

  constructor(
    private readonly recorded: Recorded,
    defects: readonly Defect[],
    private readonly motion: Motion,
  ) {
    const { frames, silent } = signalOf(recorded.record, recorded.recording);
    this.code = codeOf(recorded.recording);
    this.frames = frames.slice();
    this.silent = silent?.slice() ?? new Uint16Array(frames.length);
    this.weak = this.silent.slice();
    this.outOfPhase = new Uint16Array(frames.length);

    for (const defect of defects) this.suffer(defect);
    if (recorded.remnant) {
      const [from, to] = this.cellsUnder(recorded);
      this.silence(ALL_TRACKS, [0, from]);
      this.silence(ALL_TRACKS, [to, this.frames.length]);
    }
  }

  get isBlank(): boolean {
    return this.code.selfClocking ? this.silent.every((tracks) => tracks === ALL_TRACKS) : tracksIn(this.frames) === 0;
  }

  get hasGapInData(): boolean {
    return 'data' in this.recorded.record && this.silent.subarray(...this.cellsOf([1, Infinity])).includes(ALL_TRACKS);
  }

  /** The signal as the circuits for a mode see it, which need not be the mode that it was written in. */
  readAs(mode: Recording): Signal {
    const { recording } = this.recorded;
    if (codeName(mode) === codeName(recording) && mode.density === recording.density) return this;

    const reader = codeOf(mode);
    const scale = reader.cellsPerInch / this.code.cellsPerInch;
    const frames = new Uint16Array(Math.floor((this.frames.length - 1) * scale) + 1);
    // Clocks that are made for another code never lock.
    if (reader.selfClocking) return { frames, outOfPhase: frames.map(() => ALL_TRACKS) };

    // NRZI takes any reversal within its cell for a one, and phase encoding reverses in every cell.
    const heads = mode.tracks === 7 ? asSevenTracks(ALL_TRACKS) : ALL_TRACKS;
    const alwaysReverses = codeName(recording) === 'pe';
    this.frames.forEach((frame, cell) => {
      frames[Math.floor(cell * scale)]! |= (alwaysReverses ? ~this.silent[cell]! : frame) & heads;
    });
    return { frames };
  }

  private suffer(defect: Defect): void {
    const { cause, amount } = defect;
    const named = defect.tracks ?? (cause === 'damage' ? DAMAGED_TRACKS : ALL_TRACKS);
    const tracks = this.recorded.recording.tracks === 7 && named !== ALL_TRACKS ? asSevenTracks(named) : named;
    const cells = this.cellsHit(defect);
    if (cells[0] >= cells[1]) return;

    switch (cause) {
      case 'dead track':
      case 'dropout':
        return this.silence(tracks, cells);
      case 'weak track':
        // NRZI senses no amplitude, but it reads back what it writes against a higher threshold.
        if (!this.code.selfClocking && this.motion === 'writing') return this.silence(tracks, cells);
        return change(this.weak, cells, (weak) => weak | tracks);
      case 'dropped bits':
        return change(this.frames, cells, (frame) => frame & ~tracks);
      case 'picked bits':
        return change(this.frames, cells, (frame) => frame | tracks);
      case 'inverted bits':
        return change(this.frames, cells, (frame) => frame ^ tracks);
      case 'damage':
      case 'phase errors':
        change(this.outOfPhase, cells, (outOfPhase) => outOfPhase | tracks);
        return change(this.frames, cells, (frame) => frame ^ tracks);
      case 'skew':
        return this.delay(tracks, cells, amount);
      case 'postamble length':
        return this.resizePostamble(amount ?? 0);
      default:
    }
  }

  private silence(tracks: number, cells: Cells): void {
    change(this.frames, cells, (frame) => frame & ~tracks);
    change(this.silent, cells, (silent) => silent | tracks);
    change(this.weak, cells, (weak) => weak | tracks);
  }

  /** Self-clocking tracks are lined up again in a buffer. In NRZI, a bit half a cell late falls into the next frame. */
  private delay(tracks: number, [from, to]: Cells, lagCells?: number): void {
    this.skew ||= lagCells === undefined || lagCells > this.code.skewLimitCells;
    if (this.code.selfClocking) return;
    const shift = Math.round(lagCells ?? 0);
    for (let cell = to - 1; cell >= from; cell--)
      this.frames[cell] = (this.frames[cell]! & ~tracks) | ((this.frames[cell - shift] ?? 0) & tracks);
  }

  private resizePostamble(postambleFrames: number): void {
    const usual = this.code.flawless?.postambleFrames;
    if (usual === undefined || 'tapeMark' in this.recorded.record) return;
    const first = this.cellsOf('postamble')[1] - usual;
    const resized = mapSignal(this, (cells) => {
      const result = new Uint16Array(first + postambleFrames).fill(cells[first] ?? 0);
      result.set(cells.subarray(0, first));
      return result;
    });
    Object.assign(this, resized);
  }

  private cellsHit(defect: Defect): Cells {
    const under = this.cellsUnder(defect);
    if ('tapeMark' in this.recorded.record) return defect.part ? [0, 0] : under;
    // Damage spares the framing, so that the block is still found and keeps its length.
    const part = defect.part ?? (defect.cause === 'damage' ? ([1, Infinity] as const) : undefined);
    const [from, to] = part ? this.cellsOf(part) : under;
    return [Math.max(from, under[0]), Math.min(to, under[1])];
  }

  private cellsUnder({ startInches, endInches }: Stretch): Cells {
    const originInches = (this.recorded.remnant ?? this.recorded).startInches;
    const cellAt = (placeInches: number): number =>
      Math.max(0, Math.min(this.frames.length, Math.round((placeInches - originInches) * this.code.cellsPerInch)));
    return [cellAt(startInches), cellAt(endInches)];
  }

  private cellsOf(part: NonNullable<Defect['part']>): Cells {
    const { record, recording } = this.recorded;
    const length = 'data' in record ? characterCount(record.data.length, recording) : 0;
    if (typeof part === 'string') return this.code.parts(length)[part] ?? [0, 0];
    const [first, last] = [part[0], Math.min(part[1], length)];
    return first > last ? [0, 0] : [this.code.cellOf(first - 1, length), this.code.cellOf(last - 1, length) + 1];
  }
}

function change(cells: Uint16Array, [from, to]: Cells, changed: (tracks: number) => number): void {
  for (let cell = from; cell < to; cell++) cells[cell] = changed(cells[cell]!);
}
