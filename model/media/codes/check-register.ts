/** The power of x that each track stands for: tracks 0 to 7, then P if the code covers it. */
export type Exponents = readonly number[];

const TRACK_BY_BIT = [0x80, 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x100];

export function toPolynomial(frame: number, exponents: Exponents): number {
  return exponents.reduce((sum, exponent, bit) => (frame & TRACK_BY_BIT[bit]! ? sum | (1 << exponent) : sum), 0);
}

export function toFrame(polynomial: number, exponents: Exponents): number {
  return exponents.reduce((sum, exponent, bit) => (polynomial & (1 << exponent) ? sum | TRACK_BY_BIT[bit]! : sum), 0);
}

/**
 * The CRC, the auxiliary CRC and the ECC all add a character to a register and multiply by x. This tabulates the
 * multiplication with the bits left in their tracks, so that one step is `register = shift[register ^ frame]`.
 */
export function shiftTable(generator: number, exponents: Exponents): Uint16Array {
  const size = 1 << exponents.length;
  return Uint16Array.from({ length: size }, (_, frame) => {
    const product = toPolynomial(frame, exponents) << 1;
    return toFrame(product & size ? product ^ generator : product, exponents);
  });
}

/** x^9 + x^6 + x^5 + x^4 + x^3 + 1, for nine-track NRZI and GCR alike. */
export const CRC_SHIFT = shiftTable(0b10_0111_1001, [1, 2, 3, 4, 5, 6, 7, 8, 0]);

/** The CRC is recorded with all but tracks 2 and 4 inverted. A good block leaves this same pattern in the register. */
export const CRC_PATTERN = 0x1d7;
