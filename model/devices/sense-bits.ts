/** Bits 0 to 7 of a byte, high-order first as the manuals number them. Bits left out are zero. */
export function bits(...values: readonly boolean[]): number {
  return values.reduce((byte, on, bit) => (on ? byte | (0x80 >> bit) : byte), 0);
}
