/** How logical records lie in the blocks of a file. */
export interface RecordFormat {
  /** Fixed, variable with binary descriptors, variable with decimal ones (ANSI), or undefined: a record a block. */
  readonly type: 'F' | 'V' | 'D' | 'U';
  readonly blocked: boolean;
  /** A record may be cut into segments. ANSI calls its spanned format S. */
  readonly spanned: boolean;
  /** The longest block, with its buffer offset and descriptors. */
  readonly blockLength: number;
  /** The longest record, with its descriptor. */
  readonly recordLength: number;
  /** The length of the prefix that each block of an ASCII file begins with. */
  readonly bufferOffset: number;
  readonly ascii: boolean;
}

/** A block, record or binary segment descriptor. Each counts itself in the length that it gives. */
export const DESCRIPTOR_BYTES = 4;

/** Anything shorter would be taken for noise, so it is padded. */
export const SHORTEST_BLOCK_BYTES = 18;

/** The circumflex, which pads ASCII blocks. */
export const ASCII_PAD = 0x5e;

/** As RECFM spells it: `F`, `VB`, `VBS`. */
export function formatName({ type, blocked, spanned }: Pick<RecordFormat, 'type' | 'blocked' | 'spanned'>): string {
  return type + (blocked ? 'B' : '') + (spanned ? 'S' : '');
}

export type RecordRule = 'block-length' | 'block-descriptor' | 'record-descriptor' | 'segment-order';

/** A block that does not hold records in the format claimed for it. The message counts bytes from 0. */
export class RecordError extends Error {
  constructor(
    readonly rule: RecordRule,
    message: string,
  ) {
    super(message);
  }
}
