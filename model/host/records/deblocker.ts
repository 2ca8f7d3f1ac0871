import { ASCII_PAD, DESCRIPTOR_BYTES, RecordError, type RecordFormat, SHORTEST_BLOCK_BYTES } from './format';

/** Takes a record, without its descriptor, as a range of `data`. Only a record of several segments is a copy. */
export type RecordSink = (data: Uint8Array, start: number, end: number) => void;

type Segment = 'whole' | 'first' | 'middle' | 'last';

/** By the code in a segment descriptor. The two standards number the middle and the last differently. */
const IBM_SEGMENTS: readonly Segment[] = ['whole', 'first', 'last', 'middle'];
const ANSI_SEGMENTS: readonly Segment[] = ['whole', 'first', 'middle', 'last'];
const ASCII_ZERO = 0x30;

/** Finds the logical records of one file, block by block. It holds no length against the format's maximum. */
export class Deblocker {
  /** The segments so far of a record that goes on. */
  private segments: Uint8Array[] = [];

  constructor(
    private readonly format: RecordFormat,
    private readonly sink: RecordSink,
  ) {}

  /** Returns how many records or segments the block held. */
  add(block: Uint8Array): number {
    const { type, bufferOffset } = this.format;
    if (block.length < bufferOffset) {
      throw new RecordError('block-length', `${block.length} bytes cannot hold a buffer offset of ${bufferOffset}`);
    }
    if (type === 'F') return this.fixed(block, bufferOffset);
    if (type === 'V') return this.variable(block, bufferOffset);
    if (type === 'D') return this.decimal(block, bufferOffset);
    this.sink(block, bufferOffset, block.length);
    return 1;
  }

  /** At the end of the file, not of each volume. */
  end(): void {
    if (this.segments.length > 0) throw new RecordError('segment-order', 'the file ends inside a spanned record');
  }

  private fixed(block: Uint8Array, start: number): number {
    const { recordLength, ascii } = this.format;
    // Where the label gives no record length, the block is the record.
    const length = recordLength || block.length - start;
    const padding = ascii ? startOfPadding(block) : block.length;
    let count = 0;
    for (let at = start; at < padding; at += length, count++) {
      if (at + length > block.length) {
        throw new RecordError('block-length', `${block.length - start} bytes are not whole records of ${length}`);
      }
      this.sink(block, at, at + length);
    }
    return count;
  }

  private variable(block: Uint8Array, start: number): number {
    const end = start + describedLength(block.subarray(start));
    let count = 0;
    for (let at = start + DESCRIPTOR_BYTES; at < end; count++) {
      const length = halfword(block, at);
      checkLength(length, DESCRIPTOR_BYTES, at, end);
      const control = halfword(block, at + 2);
      const segment = control === 0 || this.format.spanned ? IBM_SEGMENTS[control / 0x100] : undefined;
      if (!segment) throw badDescriptor(at, `has ${hex(control)} after its length`);
      this.take(segment, block, at + DESCRIPTOR_BYTES, at + length);
      at += length;
    }
    return count;
  }

  private decimal(block: Uint8Array, start: number): number {
    const { spanned } = this.format;
    const descriptorBytes = spanned ? DESCRIPTOR_BYTES + 1 : DESCRIPTOR_BYTES;
    const padding = startOfPadding(block);
    let count = 0;
    for (let at = start; at < padding; count++) {
      const segment = spanned ? ANSI_SEGMENTS[digits(block, at, 1)] : 'whole';
      if (!segment) throw badDescriptor(at, 'does not begin with 0, 1, 2 or 3');
      const length = digits(block, at + descriptorBytes - DESCRIPTOR_BYTES, DESCRIPTOR_BYTES);
      if (Number.isNaN(length)) throw badDescriptor(at, 'does not give its length in four digits');
      checkLength(length, descriptorBytes, at, block.length);
      this.take(segment, block, at + descriptorBytes, at + length);
      at += length;
    }
    return count;
  }

  private take(segment: Segment, block: Uint8Array, start: number, end: number): void {
    const continues = segment === 'middle' || segment === 'last';
    if (continues !== this.segments.length > 0) {
      const problem = continues ? `a ${segment} segment has no first one` : 'a spanned record has no last segment';
      // So that a caller who goes on hears of each breach once.
      this.segments = [];
      throw new RecordError('segment-order', problem);
    }
    if (segment === 'whole') return this.sink(block, start, end);
    // A copy, because the caller may use the block's storage again.
    this.segments.push(Buffer.from(block.subarray(start, end)));
    if (segment !== 'last') return;
    const record = Buffer.concat(this.segments.splice(0));
    this.sink(record, 0, record.length);
  }
}

/** What the block descriptor gives: the length of the block, less any padding to the shortest block. */
function describedLength(block: Uint8Array): number {
  const [high, low] = [halfword(block, 0), halfword(block, 2)];
  const extended = high >= 0x8000;
  const length = extended ? (high - 0x8000) * 0x10000 + low : high;
  const padded = block.length === SHORTEST_BLOCK_BYTES && length >= DESCRIPTOR_BYTES && length < block.length;
  if (block.length < DESCRIPTOR_BYTES || (length !== block.length && !padded)) {
    throw new RecordError(
      'block-descriptor',
      `the block descriptor gives ${length} bytes to a block of ${block.length}`,
    );
  }
  if (!extended && low !== 0) {
    throw new RecordError('block-descriptor', `the block descriptor has ${hex(low)} after its length`);
  }
  return length;
}

function checkLength(length: number, descriptorBytes: number, at: number, end: number): void {
  if (length < descriptorBytes) throw badDescriptor(at, `gives ${length} bytes, fewer than its own ${descriptorBytes}`);
  if (at + length > end) throw badDescriptor(at, `gives ${length} bytes where ${end - at} remain`);
}

function badDescriptor(at: number, problem: string): RecordError {
  return new RecordError('record-descriptor', `the record descriptor at byte ${at} ${problem}`);
}

/** No record begins in the run of circumflexes that ends a block, though one may end there. */
function startOfPadding(block: Uint8Array): number {
  return block.findLastIndex((byte) => byte !== ASCII_PAD) + 1;
}

function halfword(block: Uint8Array, at: number): number {
  return ((block[at] ?? 0) << 8) | (block[at + 1] ?? 0);
}

/** NaN, unless they are all ASCII digits. */
function digits(block: Uint8Array, at: number, count: number): number {
  let value = 0;
  for (let index = at; index < at + count; index++) {
    const digit = (block[index] ?? 0) - ASCII_ZERO;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : NaN;
  }
  return value;
}

function hex(value: number): string {
  return `X'${value.toString(16).toUpperCase().padStart(4, '0')}'`;
}
