import { Deblocker, type RecordSink } from '../../model/host/records/deblocker';
import {
  DESCRIPTOR_BYTES,
  RecordError,
  type RecordFormat,
  SHORTEST_BLOCK_BYTES,
} from '../../model/host/records/format';
import type { Complain } from './rules';

/** A spanned record may be longer than label 2 can say. It then gives a length beyond this, or none. */
const LONGEST_STATED_RECORD_BYTES = 32760;

/** Finds the records of a file, holds them to its format, and picks up again after a breach. */
export class RecordReader {
  private deblocker: Deblocker;
  private records = 0;
  private longestBytes = 0;
  /** The record under way has lost its start. */
  private headless = false;

  constructor(
    private readonly format: RecordFormat,
    private readonly sink: RecordSink = () => {},
    /** The next block may begin inside a spanned record, as on a later volume that is read alone. */
    private adrift = false,
  ) {
    this.deblocker = this.newDeblocker();
  }

  add(block: Uint8Array, complain: Complain): void {
    const { type, blockLength, recordLength, blocked, spanned } = this.format;
    if (blockLength > 0 && block.length > Math.max(blockLength, SHORTEST_BLOCK_BYTES)) {
      complain('longest-block', `it has ${block.length} bytes, and HDR2 allows ${blockLength}`);
    }
    this.longestBytes = 0;
    try {
      const pieces = this.deblock(block);
      if (pieces > 1 && !blocked && block.length > SHORTEST_BLOCK_BYTES) complain('blocking', `it holds ${pieces}`);
    } catch (error) {
      this.recover(error, complain);
    }
    if (type === 'F' || type === 'U' || recordLength === 0 || (spanned && recordLength > LONGEST_STATED_RECORD_BYTES))
      return;
    // ANSI's spanned format alone leaves the descriptors out of the record length.
    const longestBytes = this.longestBytes + (type === 'D' && spanned ? 0 : DESCRIPTOR_BYTES);
    if (longestBytes > recordLength) {
      complain('longest-record', `a record has ${longestBytes} bytes, and HDR2 allows ${recordLength}`);
    }
  }

  /** At the end of the file, not of each volume. */
  end(complain: Complain): void {
    try {
      this.deblocker.end();
    } catch (error) {
      this.recover(error, complain);
    }
  }

  private deblock(block: Uint8Array): number {
    const { adrift, records } = this;
    this.adrift = false;
    try {
      return this.deblocker.add(block);
    } catch (error) {
      const beginsInside = error instanceof RecordError && error.rule === 'segment-order' && this.records === records;
      if (!adrift || !beginsInside) throw error;
      this.headless = true;
      this.deblocker.add(emptyFirstSegment(this.format));
      return this.deblocker.add(block);
    }
  }

  private recover(error: unknown, complain: Complain): void {
    if (!(error instanceof RecordError)) throw error;
    this.deblocker = this.newDeblocker();
    [this.adrift, this.headless] = [true, false];
    complain(error.rule, error.message);
  }

  private newDeblocker(): Deblocker {
    return new Deblocker(this.format, (data, start, end) => {
      this.records++;
      if (end - start > this.longestBytes) this.longestBytes = end - start;
      if (this.headless) this.headless = false;
      else this.sink(data, start, end);
    });
  }
}

/** A block that stands in for the lost start of a record. */
function emptyFirstSegment({ type, bufferOffset }: RecordFormat): Uint8Array {
  const segment = type === 'V' ? Buffer.of(0, 8, 0, 0, 0, 4, 1, 0) : Buffer.from('10005');
  return Buffer.concat([Buffer.alloc(bufferOffset), segment]);
}
