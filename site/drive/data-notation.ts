import { EBCDIC } from '../../model/media/code-pages';
import type { Blocks } from '../../step_definitions/support/blocks';
import { hexBytes } from '../../suite/hex';

const MOST_HEXADECIMAL_BYTES = 256;

/** A block's name, if it has one. */
export function blockName(data: Uint8Array, blocks: Blocks): string | undefined {
  return /^block (\w+)$/.exec(blocks.describe(data))?.[1];
}

/** Bytes as a step would write them. Nothing, if there are none or it would be too long to read. */
export function dataNotation(data: Uint8Array, blocks: Blocks): string | undefined {
  const name = blockName(data, blocks);
  if (name) return `block ${name}`;
  const text = data.length > 1 && data.length <= MOST_HEXADECIMAL_BYTES ? EBCDIC.decode(data) : '';
  return /^[A-Za-z0-9 .-]+$/.test(text) ? `C'${text}'` : hexNotation(data);
}

export function hexNotation(data: Uint8Array): string | undefined {
  return data.length > 0 && data.length <= MOST_HEXADECIMAL_BYTES ? `X'${hexBytes(data)}'` : undefined;
}
