import { hexBytes } from '../../suite/hex';
import type { Blocks } from './blocks';
import { FILL } from './storage';

/** Fewer bytes than this could match a block by chance. */
const TELLING_BYTES = 6;
const MOST_PIECES = 4;

interface Piece {
  readonly lengthBytes: number;
  readonly text: string;
}

/**
 * Says where data came from, as `bytes 71 to 80 of block B + 10 zero bytes`. That shows how an emulator went wrong,
 * which the first bytes in hexadecimal do not.
 */
export function provenanceOf(data: Uint8Array, blocks: Blocks): string {
  const pieces: string[] = [];
  let rest = data;
  while (pieces.length < MOST_PIECES && blocks.nameOf(rest) === undefined) {
    const piece = knownAt(rest, blocks) ?? strayAt(rest, blocks);
    if (!piece) break;
    pieces.push(piece.text);
    rest = rest.subarray(piece.lengthBytes);
  }
  return [...pieces, ...(rest.length > 0 || pieces.length === 0 ? [blocks.describe(rest)] : [])].join(' + ');
}

function knownAt(data: Uint8Array, blocks: Blocks): Piece | undefined {
  return runAt(data) ?? partAt(data, blocks);
}

function runAt(data: Uint8Array): Piece | undefined {
  const kind = data[0] === 0 ? 'zero' : data[0] === FILL ? 'untouched' : undefined;
  const lengthBytes = lengthWhile(data, (byte) => byte === data[0]);
  return kind && lengthBytes >= TELLING_BYTES ? { lengthBytes, text: `${lengthBytes} ${kind} bytes` } : undefined;
}

function partAt(data: Uint8Array, blocks: Blocks): Piece | undefined {
  if (data.length < TELLING_BYTES) return undefined;
  for (const [name, block] of blocks.all) {
    const start = Buffer.from(block.buffer, block.byteOffset, block.length).indexOf(data.subarray(0, TELLING_BYTES));
    if (start < 0) continue;
    const lengthBytes = lengthWhile(data, (byte, at) => byte === block[start + at]);
    const part = lengthBytes < block.length ? `bytes ${start + 1} to ${start + lengthBytes} of ` : '';
    return { lengthBytes, text: `${part}block ${name}` };
  }
  return undefined;
}

/** A few bytes that are too few to place, before some that can be. */
function strayAt(data: Uint8Array, blocks: Blocks): Piece | undefined {
  for (let lengthBytes = 1; lengthBytes < TELLING_BYTES; lengthBytes++)
    if (knownAt(data.subarray(lengthBytes), blocks))
      return { lengthBytes, text: `X'${hexBytes(data.subarray(0, lengthBytes))}'` };
  return undefined;
}

function lengthWhile(data: Uint8Array, holds: (byte: number, at: number) => boolean): number {
  const end = data.findIndex((byte, at) => !holds(byte, at));
  return end < 0 ? data.length : end;
}
