import { LARGEST_BLOCK_BYTES } from './item';

/** What a decoder throws. The reader adds the place. */
export class Malformed extends Error {}

export class ImageDamage extends Error {
  /** How many bytes of the image lie from `offset` on. Only a stream that could be read to its end says. */
  bytesLeft?: number;
  /** It lies in a record whose header checks out, so it cannot be filler. */
  inRecord?: boolean;

  constructor(
    /** Where the header or record at fault begins, from 0. In a gzipped image it counts unpacked bytes. */
    readonly offset: number,
    /** The block being read, from 1 and not counting tape marks. */
    readonly block: number,
    readonly reason: string,
  ) {
    super(`byte offset ${offset}, block ${block}: ${reason}`);
  }
}

export const THE_LIMIT = `the limit of ${LARGEST_BLOCK_BYTES / 2 ** 20} MiB`;

export function refuseBeyondLimit(blockBytes: number): void {
  if (blockBytes > LARGEST_BLOCK_BYTES) throw new Malformed(`a block of ${blockBytes} bytes is beyond ${THE_LIMIT}`);
}

export function hex(value: number, digits: number): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
