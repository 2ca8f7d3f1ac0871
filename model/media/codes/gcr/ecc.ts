import { shiftTable, toPolynomial } from '../check-register';
import { hasOddParity, ONES, TRACKS } from '../frames';

/** Seven data frames and the ECC frame. */
export const GROUP_FRAMES = 8;

/** x^8 + x^5 + x^4 + x^3 + 1. The parity track is not covered. */
const GENERATOR = 0b1_0011_1001;
const EXPONENTS = [0, 6, 3, 7, 5, 1, 2, 4];
const ECC_SHIFT = shiftTable(GENERATOR, EXPONENTS);
const POLYNOMIAL = Uint8Array.from({ length: 512 }, (_, frame) => toPolynomial(frame, EXPONENTS));

/** The ECC byte for the first seven frames of a group. */
export function eccOf(group: Uint16Array): number {
  let ecc = 0;
  for (let index = 0; index < GROUP_FRAMES - 1; index++) ecc = ECC_SHIFT[ecc ^ (group[index]! & 0xff)]!;
  return ecc;
}

/**
 * Corrects a group in place: any one track, or the two that `pointers` names.
 * Returns the tracks that it changed, or nothing if the group is beyond correction.
 */
export function correctGroup(group: Uint16Array, pointers: number): number | undefined {
  let parityErrors = 0;
  for (let index = 0; index < GROUP_FRAMES; index++)
    parityErrors = (parityErrors << 1) | (hasOddParity(group[index]!) ? 0 : 1);
  // Errors in a track show here multiplied by the track's weight, which is its own bit as a polynomial.
  const syndrome = POLYNOMIAL[eccOf(group) ^ group[GROUP_FRAMES - 1]!]!;
  if (parityErrors === 0 && syndrome === 0) return 0;
  if (ONES[pointers]! > 2) return undefined;

  if (ONES[pointers] === 2) {
    const first = pointers & -pointers;
    const second = pointers ^ first;
    const inSecond = multiply(syndrome ^ multiply(POLYNOMIAL[first]!, parityErrors), inverse(POLYNOMIAL[pointers]!));
    return invert(group, first, parityErrors ^ inSecond) | invert(group, second, inSecond);
  }
  const track = TRACKS.find((candidate) => multiply(POLYNOMIAL[candidate]!, parityErrors) === syndrome);
  return track === undefined ? undefined : invert(group, track, parityErrors);
}

/** `errors` has a bit for each frame, the first frame highest. */
function invert(group: Uint16Array, track: number, errors: number): number {
  for (let index = 0; index < GROUP_FRAMES; index++) if (errors & (0x80 >> index)) group[index]! ^= track;
  return errors ? track : 0;
}

function multiply(left: number, right: number): number {
  let product = 0;
  for (let bit = 0x80; bit > 0; bit >>= 1) {
    product = (product << 1) ^ (product & 0x80 ? GENERATOR : 0);
    if (right & bit) product ^= left;
  }
  return product;
}

/** In a field of 256 elements, that is the 254th power: the product of the 2nd, the 4th, and so on to the 128th. */
function inverse(value: number): number {
  let [product, power] = [1, value];
  for (let squarings = 0; squarings < 7; squarings++) {
    power = multiply(power, power);
    product = multiply(product, power);
  }
  return product;
}
