/** Gathers small pieces, so that they leave in large ones. Numbers are little-endian. */
export class ByteSink {
  private buffer = Buffer.allocUnsafe(1024);
  private length = 0;

  byte(value: number): void {
    this.makeRoom(1);
    this.buffer[this.length++] = value;
  }

  uint16(value: number): void {
    this.makeRoom(2);
    this.length = this.buffer.writeUInt16LE(value, this.length);
  }

  uint32(value: number): void {
    this.makeRoom(4);
    this.length = this.buffer.writeUInt32LE(value, this.length);
  }

  bytes(bytes: Uint8Array): void {
    this.makeRoom(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** What has gathered. The next write overwrites it. */
  drain(): Buffer {
    const gathered = this.buffer.subarray(0, this.length);
    this.length = 0;
    return gathered;
  }

  private makeRoom(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    const larger = Buffer.allocUnsafe(Math.max(2 * this.buffer.length, this.length + count + 1024));
    this.buffer.copy(larger, 0, 0, this.length);
    this.buffer = larger;
  }
}
