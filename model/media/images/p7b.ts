import { isAscii } from 'node:buffer';
import type { ByteSource } from './byte-source';
import { Malformed, THE_LIMIT } from './damage';
import type { Format } from './format';
import { type ImageItem, LARGEST_BLOCK_BYTES, TAPE_MARK } from './item';

// A byte for each seven-track character: six bits of data, the parity bit as recorded, and a flag on the first
// character of a record. Blocks keep the parity bit, so that nothing is lost.
const RECORD_START = 0x80;
export const PARITY_BIT = 0x40;
const MARK_CHARACTER = 0x0f;

export function readsAsTapeMark(characters: Uint8Array): boolean {
  return characters.length <= 2 && characters.every((character) => character === MARK_CHARACTER);
}

export function hasOddParity(character: number): boolean {
  const nibble = (character ^ (character >> 4)) & 0xf;
  return ((0x6996 >> nibble) & 1) === 1;
}

/** Images in other formats often leave the parity bit out, and P7B must have it. */
export function withParity(item: ImageItem, parity: 'odd' | 'even' | 'none'): ImageItem {
  if (item.kind !== 'block') return item;
  if (!isAscii(item.data))
    throw new RangeError('the image has eight-bit data, and parity is for seven-track characters');
  const data = item.data.map((character) => {
    const bits = character & ~PARITY_BIT;
    return parity === 'none' || hasOddParity(bits) === (parity === 'odd') ? bits : bits | PARITY_BIT;
  });
  return { ...item, data };
}

/** A record lasts until the next begins. */
function recordLength(source: ByteSource): number {
  for (let length = 1; length <= LARGEST_BLOCK_BYTES; length++) {
    // Asking for twice as much keeps a long record from being searched again for every piece that arrives.
    if (length === source.availableBytes && !source.has(2 * length) && !source.has(length + 1)) return length;
    if (source.byte(length) & RECORD_START) return length;
  }
  throw new Malformed(`the block goes on beyond ${THE_LIMIT}`);
}

export const p7b: Format = {
  name: 'p7b',
  title: 'P7B',
  extensions: ['p7b', 'bcd'],
  holds: { sevenBitsOnly: true },

  decoder: () => ({
    read(source) {
      const first = source.byte(0);
      if (!(first & RECORD_START)) throw new Malformed('the first character lacks the flag that starts a record');
      const data = Buffer.from(source.take(recordLength(source), 'the data'));
      const closesTheFile = first === RECORD_START && data.length === 1 && !source.has(1);
      if (closesTheFile) return undefined;
      data[0] = first & ~RECORD_START;
      return readsAsTapeMark(data) ? TAPE_MARK : { kind: 'block', data };
    },
  }),

  encoder(sink) {
    let lastReadsAsClosing = false;
    return {
      write(item) {
        const data = item.kind === 'block' ? item.data : Uint8Array.of(MARK_CHARACTER);
        sink.byte(RECORD_START | (data[0] ?? 0));
        sink.bytes(data.subarray(1));
        lastReadsAsClosing = data.length === 1 && data[0] === 0;
      },
      end() {
        if (lastReadsAsClosing) sink.byte(RECORD_START);
      },
    };
  },
};
