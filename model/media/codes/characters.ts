import type { Direction, Recording } from '../recording';
import { newBytes } from './allocate';
import type { Decoded } from './code';
import { CHARACTER_TRACKS, hasEvenParity } from './nrzi7';

const [BLANK, A_BIT] = [0x40, 0x10];

/** The translator: the EBCDIC byte for each BCD character, a row for each setting of B and A. */
const EBCDIC = Uint8Array.from(
  Buffer.from(
    [
      '40f1f2f3f4f5f6f7f8f9f07b7c7d7e7f',
      '7a61e2e3e4e5e6e7e8e9e06b6c6d6e6f',
      '60d1d2d3d4d5d6d7d8d9d05b5c5d5e5f',
      '50c1c2c3c4c5c6c7c8c9c04b4c4d4e4f',
    ].join(''),
    'hex',
  ),
);

/** No source says what becomes of the other 192 bytes. Here they pass untranslated. */
const BCD = Uint8Array.from({ length: 256 }, (_, byte) =>
  EBCDIC.includes(byte) ? EBCDIC.indexOf(byte) : byte & CHARACTER_TRACKS,
);

// With even parity a zero would leave the cell empty, so the A bit stands in for a blank.
const EVEN_BCD = BCD.map((character) => character || A_BIT);
const EVEN_EBCDIC = EBCDIC.with(A_BIT, BLANK);
const LOW_SIX_BITS = BCD.map((_, byte) => byte & CHARACTER_TRACKS);

/** What a control hands to the write circuits for the host's bytes. On nine tracks, that is the bytes themselves. */
export function toCharacters(bytes: Uint8Array, recording: Recording): Uint8Array {
  if (recording.tracks !== 7) return bytes;
  if (recording.converter) return split(bytes);
  if (!recording.translator) return lookUp(bytes, LOW_SIX_BITS);
  return lookUp(bytes, hasEvenParity(recording) ? EVEN_BCD : BCD);
}

export function characterCount(lengthBytes: number, { converter }: Recording): number {
  return converter ? Math.ceil((lengthBytes * 4) / 3) : lengthBytes;
}

export function fromCharacters(characters: Uint8Array, recording: Recording, direction: Direction): Decoded {
  if (recording.converter && direction === 'forward') return join(characters);
  if (recording.converter || !recording.translator) return { data: characters, findings: {} };
  return { data: lookUp(characters, hasEvenParity(recording) ? EVEN_EBCDIC : EBCDIC), findings: {} };
}

function lookUp(codes: Uint8Array, table: Uint8Array): Uint8Array {
  const result = newBytes(codes.length);
  for (let index = 0; index < codes.length; index++) result[index] = table[codes[index]!]!;
  return result;
}

/** The data converter, writing: six bits at a time from the left, and zeros to fill out the last character. */
function split(bytes: Uint8Array): Uint8Array {
  const characters = newBytes(Math.ceil((bytes.length * 4) / 3));
  let bits = 0;
  let held = 0;
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    bits = (bits << 8) | bytes[index]!;
    for (held += 8; held >= 6; held -= 6) characters[length++] = (bits >> (held - 6)) & CHARACTER_TRACKS;
  }
  if (held > 0) characters[length] = (bits << (6 - held)) & CHARACTER_TRACKS;
  return characters;
}

/** The data converter, reading. Bits left over make one more byte, unless they can be the zeros that `split` adds. */
function join(characters: Uint8Array): Decoded {
  const spareCharacters = characters.length % 4;
  const spareBits = (characters.length * 6) % 8;
  const leftOver = ((characters.at(-1) ?? 0) << (8 - spareBits)) & 0xff;
  const paddedByte = spareCharacters === 1 || leftOver !== 0;

  const bytes = newBytes(Math.floor((characters.length * 3) / 4) + (paddedByte ? 1 : 0));
  let bits = 0;
  let held = 0;
  let length = 0;
  for (let index = 0; index < characters.length; index++) {
    bits = (bits << 6) | characters[index]!;
    held += 6;
    if (held >= 8) bytes[length++] = bits >> (held -= 8);
  }
  if (paddedByte) bytes[length] = leftOver;
  return { data: bytes, findings: { spareCharacters, paddedByte } };
}
