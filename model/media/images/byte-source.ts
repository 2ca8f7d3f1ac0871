import { Malformed } from './damage';

/** Interrupts a decoder that has run ahead of the bytes received. It is thrown often, so it is made once. */
export const STARVED = new Error('more of the image is needed');

/**
 * The part of an image that has been received and not yet decoded. A decoder reads as if the whole image were here.
 * If it runs out, it is interrupted, and later repeats its step; so it changes its own state only after its last read.
 */
export class ByteSource {
  /** Nothing more will be received. */
  ended = false;
  private window: Buffer = Buffer.alloc(0);
  private memory: ArrayBufferLike = this.window.buffer;
  private memoryOffset = 0;
  private windowOffset = 0;
  private position = 0;
  private stepStart = 0;
  private received: Uint8Array[] = [];
  private lackingBytes = 0;

  /** The bytes are kept, not copied, and blocks are views of them. */
  receive(bytes: Uint8Array): void {
    this.received.push(bytes);
    this.lackingBytes -= bytes.length;
  }

  /** Where in the image the current step began. */
  get stepOffset(): number {
    return this.windowOffset + this.stepStart;
  }

  /** False if the step that was interrupted would only be interrupted again. */
  beginStep(): boolean {
    this.stepStart = this.position;
    if (this.lackingBytes > 0 && !this.ended) return false;
    if (this.received.length > 0) {
      this.window = Buffer.concat([this.window.subarray(this.position), ...this.received]);
      [this.memory, this.memoryOffset] = [this.window.buffer, this.window.byteOffset];
      this.windowOffset += this.position;
      this.position = this.stepStart = 0;
      this.received = [];
    }
    return true;
  }

  get availableBytes(): number {
    return this.window.length - this.position;
  }

  /** Whether the image goes on for this many bytes. */
  has(count: number): boolean {
    if (count <= this.availableBytes) return true;
    if (this.ended) return false;
    this.lackingBytes = count - this.availableBytes;
    this.position = this.stepStart;
    throw STARVED;
  }

  need(count: number, what: string): void {
    if (this.has(count)) return;
    throw new Malformed(`the image ends inside ${what}, after ${this.availableBytes} of its ${count} bytes`);
  }

  /** These three look ahead, at bytes that `has` or `need` has vouched for. */
  byte(ahead: number): number {
    return this.window[this.position + ahead] ?? 0;
  }

  uint16(ahead: number): number {
    return this.byte(ahead) | (this.byte(ahead + 1) << 8);
  }

  uint32(ahead: number): number {
    return this.window.readUInt32LE(this.position + ahead);
  }

  skip(count: number): void {
    this.position += count;
  }

  take(count: number, what: string): Buffer {
    this.need(count, what);
    // Unlike `subarray`, this does not look up the window's memory again for every block.
    const taken = Buffer.from(this.memory, this.memoryOffset + this.position, count);
    this.position += count;
    return taken;
  }
}
