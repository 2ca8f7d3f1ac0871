// The global is a getter, which would be called for every block.
import { Buffer } from 'node:buffer';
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
  /** As they were received, from the one in which the current step began. */
  private readonly pieces: Buffer[] = [];
  private piecesOffset = 0;
  private receivedBytes = 0;
  /** How far into the image the step that was interrupted wants to read. */
  private wantedBytes = 0;
  /** A piece; or, for a step that runs from one piece into the next, a copy of that stretch. */
  private window: Buffer = Buffer.alloc(0);
  private memory: ArrayBufferLike = this.window.buffer;
  private memoryOffset = 0;
  private windowOffset = 0;
  private position = 0;
  private stepStart = 0;

  /** The bytes are kept, not copied, and blocks are views of them. */
  receive(bytes: Uint8Array): void {
    this.pieces.push(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    this.receivedBytes += bytes.length;
  }

  /** Where in the image the current step began. */
  get stepOffset(): number {
    return this.windowOffset + this.stepStart;
  }

  /** False if the step that was interrupted would only be interrupted again. */
  beginStep(): boolean {
    this.stepStart = this.position;
    return this.wantedBytes <= this.receivedBytes || this.ended;
  }

  /** How many can be looked at without asking. The image may have more. */
  get availableBytes(): number {
    return this.window.length - this.position;
  }

  /** Whether the image goes on for this many bytes. */
  has(count: number): boolean {
    return count <= this.availableBytes || this.reach(count);
  }

  private reach(count: number): boolean {
    this.wantedBytes = this.windowOffset + this.position + count;
    if (this.wantedBytes > this.receivedBytes && !this.ended) {
      this.position = this.stepStart;
      throw STARVED;
    }
    this.frame(this.stepOffset, Math.min(this.wantedBytes, this.receivedBytes));
    return count <= this.availableBytes;
  }

  /** Moves the window over a stretch of the image. */
  private frame(start: number, end: number): void {
    const { pieces } = this;
    while (pieces[0] && this.piecesOffset + pieces[0].length <= start) this.piecesOffset += pieces.shift()?.length ?? 0;
    const [first = Buffer.alloc(0), ...others] = pieces;
    const rest = first.subarray(start - this.piecesOffset);
    // Twice what is wanted, so that a step which asks for a little more each time is not copied each time.
    const copyBytes = Math.min(2 * (end - start), this.receivedBytes - start);
    this.window = end - start <= rest.length ? rest : Buffer.concat([rest, ...others], copyBytes);
    [this.memory, this.memoryOffset] = [this.window.buffer, this.window.byteOffset];
    [this.windowOffset, this.position, this.stepStart] = [start, this.position - this.stepStart, 0];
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
