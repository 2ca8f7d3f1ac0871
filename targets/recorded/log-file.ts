import { createReadStream, statSync } from 'node:fs';
import { ImageDamage } from '../../model/media/images/damage';
import { formatOfFileName } from '../../model/media/images/formats';
import { streamImage } from '../../model/media/images/stream';
import { BLOCK, MAGIC } from '../s370/test-tape/layout';
import { payloadOf } from './blocks';

/** Damage with no more than a block after it is where the writing stopped. */
const LAST_BLOCK_BYTES = BLOCK.end + 16;
/** The blocks that an IPL reads come before the first that says what it is. */
const IPL_BLOCKS = 2;

/** The stream of entries in a log's image, as far as it goes. */
export async function readLogFile(file: string): Promise<Buffer> {
  const blocks = await blocksIn(file);
  if (blocks.length === 0) throw new Error('it is blank: the test tape wrote no log on it. Look up its wait code');
  const third = blocks[IPL_BLOCKS];
  if (third?.length === BLOCK.end && third.readUInt32BE(BLOCK.magic) === MAGIC.script)
    throw new Error('it is the test tape itself, and not the log that the tape writes');
  return Buffer.concat(blocks.map((block, index) => payloadOf(block, index + 1)));
}

/** Those before the first tape mark. */
async function blocksIn(file: string): Promise<Buffer[]> {
  const found = statSync(file, { throwIfNoEntry: false });
  if (!found || found.isDirectory()) throw new Error(found ? 'it is a directory' : 'there is no such file');
  if (found.isFile() && found.size === 0) return [];
  const blocks: Buffer[] = [];
  const stream = createReadStream(file, { highWaterMark: 2 ** 20 });
  try {
    const { batches } = await streamImage(stream, { suggested: formatOfFileName(file) });
    for await (const items of batches)
      for (const item of items) {
        if (item.kind === 'tapeMark') return blocks;
        if (item.kind === 'block') blocks.push(Buffer.from(item.data));
      }
  } catch (error) {
    if (!(error instanceof ImageDamage)) throw error;
    if (blocks.length === 0 || (error.bytesLeft ?? Infinity) > LAST_BLOCK_BYTES)
      throw new Error(`it is damaged at ${error.message}`, { cause: error });
  } finally {
    stream.destroy();
  }
  return blocks;
}
