import { ASCII } from '../../media/code-pages';
import { ASCII_PAD, DESCRIPTOR_BYTES, type RecordFormat, SHORTEST_BLOCK_BYTES } from './format';

/** The segment codes of an IBM descriptor, which add up: a middle segment has both. */
const GOES_ON = 1;
const CONTINUES = 2;
const ASCII_BLANK = 0x20;

/** Gathers logical records into blocks. Of the spanned formats, it writes the unblocked one of IBM. */
export class Blocker {
  private records: Uint8Array[] = [];
  private usedBytes = 0;
  /** What a block has for records and their descriptors. */
  private readonly roomBytes: number;

  constructor(private readonly format: RecordFormat) {
    this.roomBytes = format.blockLength - format.bufferOffset - (format.type === 'V' ? DESCRIPTOR_BYTES : 0);
  }

  /** Returns the blocks that this record completes. The caller has seen to it that the record fits the format. */
  add(record: Uint8Array): Uint8Array[] {
    if (this.format.spanned) return this.segmentsOf(record).flatMap((segment) => this.place(segment));
    return this.place(this.described(record, 0));
  }

  /** The last, short block, if there is one. */
  flush(): Uint8Array[] {
    if (this.records.length === 0) return [];
    const { type, bufferOffset, ascii } = this.format;
    const prefix = type === 'V' ? binaryDescriptor(this.usedBytes, 0) : new Uint8Array(bufferOffset).fill(ASCII_BLANK);
    const contents = Buffer.concat([prefix, ...this.records.splice(0)]);
    this.usedBytes = 0;
    const block = new Uint8Array(Math.max(contents.length, SHORTEST_BLOCK_BYTES)).fill(ascii ? ASCII_PAD : 0);
    block.set(contents);
    return [block];
  }

  private place(record: Uint8Array): Uint8Array[] {
    const before = this.usedBytes + record.length > this.roomBytes ? this.flush() : [];
    this.records.push(record);
    this.usedBytes += record.length;
    return this.format.blocked && this.usedBytes < this.roomBytes ? before : [...before, ...this.flush()];
  }

  private segmentsOf(record: Uint8Array): Uint8Array[] {
    const bytes = this.roomBytes - DESCRIPTOR_BYTES;
    const count = Math.max(1, Math.ceil(record.length / bytes));
    return Array.from({ length: count }, (_, index) => {
      const code = (index > 0 ? CONTINUES : 0) + (index < count - 1 ? GOES_ON : 0);
      return this.described(record.subarray(index * bytes, (index + 1) * bytes), code);
    });
  }

  /** Always a copy, so that the caller may use the record's storage again. */
  private described(data: Uint8Array, segmentCode: number): Uint8Array {
    const { type } = this.format;
    if (type === 'V') return Buffer.concat([binaryDescriptor(data.length, segmentCode), data]);
    if (type !== 'D') return Buffer.from(data);
    return Buffer.concat([ASCII.encode(String(data.length + DESCRIPTOR_BYTES).padStart(DESCRIPTOR_BYTES, '0')), data]);
  }
}

function binaryDescriptor(dataBytes: number, segmentCode: number): Uint8Array {
  const length = dataBytes + DESCRIPTOR_BYTES;
  return Uint8Array.of(length >> 8, length & 0xff, segmentCode, 0);
}
