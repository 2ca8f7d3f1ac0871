import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { decode } from 'seek-bzip';
import { ByteSink } from './byte-sink';
import { Malformed, THE_LIMIT } from './damage';
import { LARGEST_BLOCK_BYTES } from './item';

const TOO_LARGE = `the block inflates beyond ${THE_LIMIT}`;

/** Each block is a stream of its own, so for a short one the cost is in setting up. Tables are sized to the block. */
function deflateOptions({ length }: Uint8Array): zlib.ZlibOptions {
  const windowBits = Math.min(15, Math.max(9, Math.ceil(Math.log2(length + 262))));
  return { level: 4, windowBits, memLevel: windowBits - 7, chunkSize: length + 64 };
}

export function deflate(data: Uint8Array): Buffer {
  return zlib.deflateSync(data, deflateOptions(data));
}

export function deflateInBackground(data: Uint8Array): Promise<Buffer> {
  return promisify(zlib.deflate)(data, deflateOptions(data));
}

export function inflate(stored: Uint8Array): Buffer {
  const chunkSize = Math.min(4 * stored.length + 256, 2 ** 20);
  try {
    return zlib.inflateSync(stored, { chunkSize, maxOutputLength: LARGEST_BLOCK_BYTES });
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new Malformed(code === 'ERR_BUFFER_TOO_LARGE' ? TOO_LARGE : `the zlib data is damaged (${message})`);
  }
}

export function bunzip(stored: Buffer): Buffer {
  const block = new ByteSink();
  let [position, length] = [0, 0];
  // Left to itself, the library would read zeros beyond the end, and write without limit.
  const readByte = (): number => {
    if (position >= stored.length) throw new Error('unexpected end');
    return stored.readUInt8(position++);
  };
  const read = (into: Uint8Array, offset: number, count: number): number =>
    stored.copy(into, offset, position, (position += count));
  const writeByte = (byte: number): void => {
    if (++length > LARGEST_BLOCK_BYTES) throw new Malformed(TOO_LARGE);
    block.byte(byte);
  };
  try {
    decode({ readByte, read }, { writeByte });
  } catch (error) {
    throw error instanceof Malformed ? error : new Malformed(`the bzip2 data is damaged (${(error as Error).message})`);
  }
  return block.drain();
}
