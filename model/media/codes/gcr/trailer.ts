import { CRC_PATTERN, CRC_SHIFT, shiftTable, toFrame } from '../check-register';
import { WITH_ODD_PARITY } from '../frames';
import { dataGroupCount, GROUP_BYTES } from './layout';

// No tape and no other program has confirmed the two CRCs, or the low five bits of the residual character.

/** x^9 + x^6 + x^2 + 1, recorded with x^8 + x^7 + x^6 + x + 1 added. */
const AUXILIARY_EXPONENTS = [7, 5, 1, 6, 8, 0, 2, 4, 3];
const AUXILIARY_SHIFT = shiftTable(0b10_0100_0101, AUXILIARY_EXPONENTS);
const AUXILIARY_PATTERN = toFrame(0b1_1100_0011, AUXILIARY_EXPONENTS);

export const TRAILER_BYTES = 2 * GROUP_BYTES;

/** The bytes of the residual group and of the CRC group, which end every block. */
export function trailerOf(data: Uint8Array): Uint8Array {
  let crc = 0;
  let auxiliary = 0;
  for (let index = 0; index < data.length; index++) {
    const frame = WITH_ODD_PARITY[data[index]!]!;
    crc = CRC_SHIFT[crc ^ frame]!;
    auxiliary = AUXILIARY_SHIFT[auxiliary ^ frame]!;
  }

  const groups = dataGroupCount(data.length);
  const residue = data.length % GROUP_BYTES;
  const trailer = new Uint8Array(TRAILER_BYTES);
  for (let index = 0; index < residue; index++) trailer[index] = data[groups * GROUP_BYTES + index]!;
  trailer[GROUP_BYTES - 1] = auxiliary ^ AUXILIARY_PATTERN;

  // The CRC has odd parity only over an even number of frames, so the CRC group may begin with one more pad.
  const firstCrc = groups % 2 === 0 ? GROUP_BYTES + 1 : GROUP_BYTES;
  for (let index = residue; index < firstCrc; index++) crc = CRC_SHIFT[crc ^ WITH_ODD_PARITY[trailer[index]!]!]!;
  trailer.fill(crc ^ CRC_PATTERN, firstCrc);
  trailer[TRAILER_BYTES - 1] = (residue << 5) | ((data.length - 1) & 0x1f);
  return trailer;
}

/** How many bytes of the residual group are data, by the last byte of the CRC group. */
export function residueIn(residualCharacter: number): number {
  return Math.min(residualCharacter >> 5, GROUP_BYTES - 1);
}
