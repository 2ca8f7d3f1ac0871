import type { Check } from '../checks';
import type { Drive } from '../drive/drive';
import { FORMAT } from '../drive/transport';
import { writeOnTape } from './writing';

interface BufferedBlock {
  readonly data: Uint8Array;
  /** Whether its channel program allowed the control unit to recover from errors. */
  readonly recovers: boolean;
}

/** How long a block waits before the drive is under way. The manual gives no times. */
const START_US = 50_000;

/** The blocks that the host has been told are written, and that are not on tape yet. */
export class WriteBuffer {
  private blocks: BufferedBlock[] = [];
  bytes = 0;
  /** A permanent error keeps the blocks from the tape, and they wait for Read Buffer. */
  stranded = false;

  constructor(private readonly drive: Drive) {}

  get length(): number {
    return this.blocks.length;
  }

  get isFull(): boolean {
    return this.bytes >= this.drive.design.buffer.writeBytes;
  }

  /** Whether the buffered blocks and this one would take the tape to its logical end. */
  reachesLogicalEnd(data: Uint8Array): boolean {
    const { placeInches, tape } = this.drive.transport.head;
    const inches = (this.bytes + data.length) / FORMAT.recording.density + (this.length + 1) * FORMAT.gapInches;
    // From the beginning of tape, the first block lies beyond the ID mark.
    return (placeInches || FORMAT.leadInches) + inches >= tape.markerInches;
  }

  add(block: BufferedBlock): void {
    if (this.length === 0) this.drive.clock.after(START_US, () => this.drain());
    this.blocks.push(block);
    this.bytes += block.data.length;
  }

  /** A drive that is merely not ready keeps its blocks until it is. */
  drain(): void {
    const { drive } = this;
    for (let [block] = this.blocks; block && !this.stranded && drive.transport.ready; [block] = this.blocks) {
      const failure = writeOnTape(drive, { data: block.data }, block.recovers);
      if (failure) return this.strand(failure);
      this.blocks.shift();
      this.bytes -= block.data.length;
    }
  }

  /** Queues a deferred unit check, and keeps what is unwritten for the group that wrote it. */
  strand(failure: Check): void {
    const { drive } = this;
    drive.defer(failure);
    if (this.length === 0) return;
    this.stranded = true;
    drive.allegiance.extendedTo = new Set(drive.groups.of(drive.user));
  }

  takeLast(): Uint8Array | undefined {
    const data = this.blocks.pop()?.data;
    this.bytes -= data?.length ?? 0;
    if (this.length === 0) this.clear();
    return data;
  }

  clear(): void {
    this.blocks = [];
    this.bytes = 0;
    this.stranded = false;
    this.drive.allegiance.extendedTo.clear();
  }
}
