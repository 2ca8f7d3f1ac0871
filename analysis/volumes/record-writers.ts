import { DESCRIPTOR_BYTES } from '../../model/host/records/format';

/** Takes bytes that will be overwritten once it returns. */
export type Write = (bytes: Uint8Array) => void;

export interface RecordWriter {
  record(data: Uint8Array, start: number, end: number): void;
  flush(): void;
}

const BUFFER_BYTES = 2 ** 18;

/** The bytes alone, end to end. */
export class PlainWriter implements RecordWriter {
  private readonly buffer = Buffer.allocUnsafe(BUFFER_BYTES);
  private length = 0;

  constructor(private readonly write: Write) {}

  record(data: Uint8Array, start: number, end: number): void {
    const bytes = end - start === data.length ? data : data.subarray(start, end);
    if (this.length + bytes.length > BUFFER_BYTES) this.flush();
    if (bytes.length > BUFFER_BYTES) return this.write(bytes);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  flush(): void {
    this.write(this.buffer.subarray(0, this.length));
    this.length = 0;
  }
}

/** Each record behind a record descriptor word. One too long for that is cut into segments, as in format VS. */
export class DescriptorWriter extends PlainWriter {
  private static readonly LONGEST_SEGMENT_BYTES = 0xffff - DESCRIPTOR_BYTES;
  private readonly descriptor = Buffer.alloc(DESCRIPTOR_BYTES);

  override record(data: Uint8Array, start: number, end: number): void {
    let from = start;
    do {
      const to = Math.min(end, from + DescriptorWriter.LONGEST_SEGMENT_BYTES);
      this.descriptor.writeUInt16BE(DESCRIPTOR_BYTES + to - from);
      this.descriptor[2] = (from > start ? 2 : 0) | (to < end ? 1 : 0);
      super.record(this.descriptor, 0, DESCRIPTOR_BYTES);
      super.record(data, from, to);
      from = to;
    } while (from < end);
  }
}
