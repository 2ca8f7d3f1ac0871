import { hexByte } from '../hex';
import type { Rulebook } from './rules';
import type { Shape } from './sequence';

/** Around the limits of noise blocks, cards, bytes, pages, signed and unsigned halfwords, and the 3480's buffer. */
const BOUNDARY_BYTES = [
  ...[1, 2, 3, 6, 11, 12, 17, 18, 19, 79, 80, 81, 255, 256, 257, 512, 1024, 2048, 4095, 4096, 4097, 8192, 16_384],
  ...[32_760, 32_767, 32_768, 32_769, 65_529, 65_530, 65_534, 65_535, 65_536, 65_537, 65_541, 102_417],
];

export function boundarySizes({ shortestBlockBytes, longestBlockBytes }: Rulebook): number[] {
  return BOUNDARY_BYTES.filter((bytes) => bytes >= shortestBlockBytes && bytes <= longestBlockBytes);
}

interface Lookalike {
  /** In hexadecimal: how the block begins, and how it ends. */
  readonly head?: string;
  readonly tail?: string;
  /** The bytes that lie between them, over and over. */
  readonly fill?: string;
}

const ends = (bytes: string): Lookalike => ({ head: bytes, tail: bytes });

const BYTE_VALUES = Array.from({ length: 256 }, (_, value) => hexByte(value));

/** Data that an image format, or the code that handles one, could take for something else. */
export const LOOKALIKES: Readonly<Record<string, Lookalike>> = {
  zeros: { fill: '00' },
  ones: { fill: 'FF' },
  blanks: { fill: '40' },
  'a run of blanks inside': { head: 'C1C2C3', fill: '40', tail: 'C4C5C6' },
  'a run of zeros inside': { head: 'C1C2C3', fill: '00', tail: 'C4C5C6' },
  'a repeating pattern': { fill: 'C1C2C3' },
  'every byte value in order': { fill: BYTE_VALUES.join('') },
  'zeros at both ends, as in a SIMH tape mark': ends('00000000'),
  'ones at both ends, as in a SIMH end of medium': ends('FFFFFFFF'),
  'a SIMH erase gap': ends('FEFFFFFF'),
  'an AWS tape mark': ends('000000004000'),
  'an AWS tape mark after a card': ends('000050004000'),
  'an AWS block header': ends('50000000A000'),
  'a FakeTape header': ends('303030303030303030303030'),
  'a zlib stream': { head: '789C' },
  'a bzip2 stream': { head: '425A6839314159265359' },
  'a gzip stream': { head: '1F8B08' },
  'the nine-track tape mark character': { fill: '13' },
  'the seven-track tape mark character': { fill: '0F' },
  'a P7B tape mark': ends('8F'),
  'line ends': ends('0D0A1A0A'),
  'trailing blanks': { tail: '40404040' },
  'a block and a record descriptor': { head: '00500000004C0000' },
  'a volume label': { head: 'E5D6D3F1' },
  'a header label': { head: 'C8C4D9F1' },
  'an end-of-file label': { head: 'C5D6C6F1' },
  'an end-of-volume label': { head: 'C5D6E5F1' },
};

/** Any one byte value might be trimmed from a block, or be taken for a flag. */
export const EDGE_BYTES: Readonly<Record<string, Lookalike>> = Object.fromEntries(
  BYTE_VALUES.map((byte) => [`X'${byte}' at both ends`, ends(byte)]),
);

/** A run of bytes: given outright, or a stretch of a named block. */
type Piece = { readonly hex: string } | Stretch;

interface Stretch {
  readonly name: string;
  readonly lengthBytes: number;
  readonly from: number;
  readonly to: number;
}

export type Data = readonly Piece[];

export interface Block extends Shape {
  readonly data: Data;
}

/** Gives the blocks of one sequence their names: A to Z, then A1 and on. */
export class BlockNames {
  private used = 0;

  /** The data of each area that a block is cut into. Each has a name of its own, so that a step can give its length. */
  fill({ lengthBytes, lookalike = '' }: Shape, areaBytes: readonly number[] = [lengthBytes]): Data[] {
    const { head = '', tail = '', fill } = LOOKALIKES[lookalike] ?? EDGE_BYTES[lookalike] ?? {};
    const between = Math.max(0, lengthBytes - (head + tail).length / 2);
    const middle = fill
      ? { hex: ''.padEnd(2 * between, fill) }
      : { name: '', lengthBytes: between, from: 0, to: between };
    let offset = 0;
    return areaBytes.map((bytes) =>
      slice([{ hex: head }, middle, { hex: tail }], offset, (offset += bytes)).map((piece) =>
        'hex' in piece ? piece : this.named(lengthOf(piece)),
      ),
    );
  }

  private named(lengthBytes: number): Stretch {
    const [letter, round] = [this.used % 26, Math.floor(this.used++ / 26)];
    return { name: `${String.fromCharCode(65 + letter)}${round || ''}`, lengthBytes, from: 0, to: lengthBytes };
  }
}

export function slice(data: Data, from: number, to: number): Data {
  let offset = 0;
  return data.flatMap((piece): Piece[] => {
    const [first, end] = [Math.max(0, from - offset), Math.min(lengthOf(piece), to - offset)];
    offset += lengthOf(piece);
    if (first >= end) return [];
    if ('hex' in piece) return [{ hex: piece.hex.slice(2 * first, 2 * end) }];
    return [{ ...piece, from: piece.from + first, to: piece.from + end }];
  });
}

function lengthOf(piece: Piece): number {
  return 'hex' in piece ? piece.hex.length / 2 : piece.to - piece.from;
}

/** In the steps' notation for DATA. */
export function dataText(data: Data): string {
  return data.map(pieceText).join(' + ');
}

function pieceText(piece: Piece): string {
  if ('hex' in piece) return /^0{8,}$/.test(piece.hex) ? `${bytesText(lengthOf(piece), 'zero ')}` : `X'${piece.hex}'`;
  const { name, lengthBytes, from, to } = piece;
  if (to - from < lengthBytes) return `bytes ${from + 1} to ${to} of block ${name}`;
  return `block ${name} (${bytesText(lengthBytes)})`;
}

export function bytesText(count: number, kind = ''): string {
  return `${`${count}`.replace(/\B(?=(\d{3})+$)/g, ',')} ${kind}byte${count === 1 ? '' : 's'}`;
}
