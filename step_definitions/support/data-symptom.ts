import { hexBytes } from '../../suite/hex';
import type { Blocks } from './blocks';

/** A reply this short, such as a block ID, is made by the device and is no stale content of a buffer. */
const LONGEST_REPLY_BYTES = 16;

/**
 * How data differs from what was expected. Bytes that belong to no block of the scenario are left out, since an
 * emulator may send whatever its buffer held, which changes with the scenarios that ran before.
 */
export function dataSymptom(expected: Uint8Array, actual: Uint8Array, blocks: Blocks): string {
  if (actual.length === 0) return 'data none';
  const [name, reversed] = [blocks.nameOf(actual), blocks.nameOf(actual.toReversed())];
  if (name !== undefined) return `data ${name}`;
  if (reversed !== undefined) return `data ${reversed} reversed`;
  if (actual.length <= LONGEST_REPLY_BYTES && expected.length > 0 && blocks.nameOf(expected) === undefined)
    return `data X'${hexBytes(actual, '')}'`;
  const wrongAt = actual.findIndex((byte, at) => byte !== expected[at]);
  return `data ${actual.length} bytes${wrongAt < 0 ? '' : `, wrong at ${wrongAt}`}`;
}
