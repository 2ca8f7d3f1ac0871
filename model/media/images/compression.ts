import zlib from 'node:zlib';
import { ByteSink } from './byte-sink';
import { Malformed, THE_LIMIT } from './damage';
import { LARGEST_BLOCK_BYTES } from './item';

const TOO_LARGE = `the block inflates beyond ${THE_LIMIT}`;

/** Hercules' default. The levels below it give larger images, and are hardly faster. */
const LEVEL = 4;

/** Each block is a stream of its own, so for a short one the cost is in setting up. Tables are sized to the block. */
export function deflate(data: Uint8Array): Buffer {
  const windowBits = Math.min(15, Math.max(9, Math.ceil(Math.log2(data.length + 262))));
  return zlib.deflateSync(data, { level: LEVEL, windowBits, memLevel: windowBits - 7, chunkSize: data.length + 64 });
}

/** Compresses one block after another on Node's thread pool. A fresh zlib stream for each would cost a third more. */
export class BackgroundDeflater {
  private readonly stream = zlib.createDeflate({
    level: LEVEL,
    flush: zlib.constants.Z_FINISH,
    chunkSize: 2 ** 18,
    // A write must finish without being read from.
    readableHighWaterMark: 2 * LARGEST_BLOCK_BYTES,
  } as zlib.ZlibOptions);
  private lastJob: Promise<unknown> = Promise.resolve();

  deflate(data: Uint8Array): Promise<Buffer> {
    const job = this.lastJob.then(async () => {
      await new Promise<void>((done, fail) => this.stream.write(data, (error) => (error ? fail(error) : done())));
      this.stream.reset();
      return this.stream.read(this.stream.readableLength) as Buffer;
    });
    this.lastJob = job;
    return job;
  }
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
  // Few images need it, and loading it would slow the start of every command.
  const { decode } = module.require('seek-bzip') as typeof import('seek-bzip');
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
