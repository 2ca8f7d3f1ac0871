import { joined } from '../../model/bytes';
import { ASCII, EBCDIC } from '../../model/media/code-pages';
import type { Blocks } from '../support/blocks';

type Form = readonly [pattern: RegExp, bytes: (blocks: Blocks, ...groups: string[]) => Uint8Array];

export const BLOCK = String.raw`([A-Z0-9]+)(?: \(([\d,]+) bytes?\))?`;
/** In a list of records, `A` may stand for `block A`. */
export const BARE_BLOCK = new RegExp(`^${BLOCK}$`);

const FORMS: readonly Form[] = [
  [
    new RegExp(`^block ${BLOCK}$`),
    (blocks, name = '', length) => blocks.named(name, length ? parseCount(length) : undefined),
  ],
  [
    /^bytes (\d+) to (\d+) of block (\w+)$/,
    (blocks, first, last, name = '') => {
      const block = blocks.named(name);
      if (Number(first) < 1 || Number(first) > Number(last) || Number(last) > block.length)
        throw new Error(`block ${name} has no bytes ${first} to ${last}, only 1 to ${block.length}`);
      return block.subarray(Number(first) - 1, Number(last));
    },
  ],
  [/^([\d,]+) zero bytes?$/, (_, count = '') => new Uint8Array(parseCount(count))],
  [/^X'((?:[0-9A-F]{2} ?)+)'$/, (_, digits = '') => Buffer.from(digits.replaceAll(' ', ''), 'hex')],
  [/^C'([^']*)'$/, (_, text = '') => EBCDIC.encode(text)],
  [/^CA'([^']*)'$/, (_, text = '') => ASCII.encode(text)],
];

/**
 * `block A`, `block A (18 bytes)`, `bytes 1 to 10 of block A`, `11 zero bytes`, `X'01 02'`, `C'TEXT'` in EBCDIC,
 * `CA'TEXT'` in ASCII; or several, with `+`.
 */
export function parseData(text: string, blocks: Blocks): Uint8Array {
  const parts = text.split(' + ').map((part) => {
    for (const [pattern, bytes] of FORMS) {
      const match = pattern.exec(part);
      if (match) return bytes(blocks, ...match.slice(1));
    }
    throw new Error(`"${part}" is no way to write data`);
  });
  return joined(parts);
}

/** Digits, with or without commas. */
export function parseCount(text: string): number {
  return Number(text.replaceAll(',', ''));
}
