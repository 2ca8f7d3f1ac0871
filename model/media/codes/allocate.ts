// Making a typed array of its own costs more than coding a short block, so short ones are cut from a shared slab.
const SLAB_BYTES = 65_536;
const LARGEST_CUT_BYTES = 2048;

let slab = new ArrayBuffer(SLAB_BYTES);
let usedBytes = 0;

/** Zeros, which no one else has or will be given. */
export function newBytes(length: number): Uint8Array {
  if (length > LARGEST_CUT_BYTES) return new Uint8Array(length);
  const offset = reserve(length);
  return new Uint8Array(slab, offset, length);
}

export function newFrames(length: number): Uint16Array {
  if (2 * length > LARGEST_CUT_BYTES) return new Uint16Array(length);
  const offset = reserve(2 * length);
  return new Uint16Array(slab, offset, length);
}

function reserve(lengthBytes: number): number {
  if (usedBytes + lengthBytes > SLAB_BYTES) [slab, usedBytes] = [new ArrayBuffer(SLAB_BYTES), 0];
  const offset = usedBytes;
  // Frames must begin at an even offset.
  usedBytes += lengthBytes + (lengthBytes & 1);
  return offset;
}
