/** The commands that a sequence may hold. */
export const Code = {
  write: 0x01,
  read: 0x02,
  noOperation: 0x03,
  sense: 0x04,
  rewind: 0x07,
  readBackward: 0x0c,
  rewindUnload: 0x0f,
  eraseGap: 0x17,
  requestTrackInError: 0x1b,
  writeTapeMark: 0x1f,
  readBlockId: 0x22,
  backspaceBlock: 0x27,
  backspaceFile: 0x2f,
  forwardSpaceBlock: 0x37,
  forwardSpaceFile: 0x3f,
  synchronize: 0x43,
  locateBlock: 0x4f,
  dataSecurityErase: 0x97,
  loadDisplay: 0x9f,
  /** On a 3480 these two are Set Tape-Write-Immediate, and a command that does nothing. */
  modeSet1600: 0xc3,
  modeSet6250: 0xd3,
  modeSet3480: 0xdb,
  senseId: 0xe4,
  /** No device has this one. */
  invalid: 0xff,
} as const;
export type Code = (typeof Code)[keyof typeof Code];

export const WRITE_TYPE: readonly Code[] = [Code.write, Code.writeTapeMark, Code.eraseGap];

export const MODE_SETS: readonly Code[] = [Code.modeSet1600, Code.modeSet6250];

/** The commands that must leave the tape alone. No device has them all. */
export const BYSTANDERS: readonly Code[] = [
  ...[Code.sense, Code.noOperation, Code.invalid, ...MODE_SETS, Code.requestTrackInError],
  ...[Code.synchronize, Code.readBlockId, Code.modeSet3480, Code.senseId, Code.loadDisplay],
];

export const MARK = 'tape mark' as const;

/** A block, but for its name. Without `lookalike`, it holds bytes that no other block has. */
export interface Shape {
  readonly lengthBytes: number;
  /** A key of `LOOKALIKES` or of `EDGE_BYTES`. */
  readonly lookalike?: string;
}

export const USUAL_BLOCK: Shape = { lengthBytes: 80 };

/** So many bytes, measured against whichever block a command turns out to meet: `share` of it, `plus` a few. */
export interface Extent {
  readonly share: number;
  readonly plus: number;
}

export const Extents = {
  oneByte: { share: 0, plus: 1 },
  tenBytes: { share: 0, plus: 10 },
  half: { share: 0.5, plus: 0 },
  allButOne: { share: 1, plus: -1 },
  exact: { share: 1, plus: 0 },
  oneMore: { share: 1, plus: 1 },
  /** Enough for a byte too many to show. */
  spare: { share: 1, plus: 20 },
  largestCount: { share: 0, plus: 0xffff },
} as const;

/** Cuts a block into more areas than the longest one has 2K pages, and so than any paging system needs. */
export const SCATTERED: readonly Extent[] = Array.from({ length: 35 }, (_, cut) => ({
  share: (cut + 1) / 36,
  plus: 0,
}));

export interface Mount {
  readonly unit: number;
  readonly records: readonly (Shape | typeof MARK)[];
  readonly writeProtected?: boolean;
  /** The end-of-tape marker is a few blocks from load point. Such a tape is mounted blank. */
  readonly short?: boolean;
}

export interface Command {
  readonly unit: number;
  readonly code: Code;
  /** What Write writes. */
  readonly block?: Shape;
  /** The count of a read. It has room to spare, if this is absent. */
  readonly count?: Extent;
  /** Where data chaining goes on to another area. */
  readonly splits?: readonly Extent[];
  /** Which area of a read has the skip flag, counting from 0 and round again. */
  readonly skip?: number;
  readonly withoutSli?: boolean;
  /** Command-chained to the command before, if that is sure to end normally. */
  readonly chained?: boolean;
  /** The record that Locate Block names, counting from 0 and round again. */
  readonly position?: number;
}

export type Move = Mount | Command;

/** What a host and an operator do, from power-on. Any list will serve: a move that cannot be judged is left out. */
export type Sequence = readonly Move[];

export function isMount(move: Move): move is Mount {
  return 'records' in move;
}
