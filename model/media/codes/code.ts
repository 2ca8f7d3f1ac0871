import type { Findings } from '../findings';
import type { Direction } from '../recording';
import type { Signal } from './signal';

/** From the first cell up to, but not including, the second. */
export type Cells = readonly [from: number, to: number];

export type BlockPart = 'preamble' | 'postamble' | 'CRC' | 'LRC';

export interface Decoded {
  /** In tape order, whichever way the tape moved. */
  readonly data: Uint8Array;
  readonly findings: Partial<Findings>;
}

/** A way of recording blocks and tape marks on a reel. */
export interface Code {
  readonly cellsPerInch: number;
  /** Each track carries its own clock, so a track without a signal is noticed. NRZI takes it for zeros. */
  readonly selfClocking: boolean;
  /** The most that one track may lag another. */
  readonly skewLimitCells: number;
  readonly tapeMark: Signal;
  /** The findings of a flawless block, where they are not nothing. */
  readonly flawless?: Partial<Findings>;

  /** How many cells a block takes. */
  cellCount(lengthBytes: number): number;
  /** The cell that holds a byte, which counts from 0. */
  cellOf(byte: number, lengthBytes: number): number;
  parts(lengthBytes: number): Partial<Record<BlockPart, Cells>>;

  encode(data: Uint8Array): Uint16Array;
  isTapeMark(signal: Signal): boolean;
  /** `trackInError` asks nine-track NRZI for a corrective reread. */
  decode(signal: Signal, direction: Direction, trackInError?: number): Decoded;
}
