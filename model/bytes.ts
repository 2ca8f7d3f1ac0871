/** A view costs more than moving a short block does, so the whole is given as it is. */
export function partOf(bytes: Uint8Array, offset: number, count: number): Uint8Array {
  return offset === 0 && count >= bytes.length ? bytes : bytes.subarray(offset, offset + count);
}

/** A copy of the parts, one after another. Unlike `Buffer.concat`, it gives a plain array with memory of its own. */
export function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
