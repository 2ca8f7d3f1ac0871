import { gzipSync } from 'node:zlib';
import { formatOfFileName } from '../../model/media/images/formats';
import { withParity } from '../../model/media/images/p7b';
import { ImageWriter, LOSSES, WouldLose } from '../../model/media/images/writer';
import { ExitStatus } from '../exit-status';
import type { ConvertOptions } from './definition';
import { readImage, statedFormat } from './image-file';
import { type Write, writeWhole } from './output-file';
import { tell } from './terminal';
import { ImageDamage } from '../../model/media/images/damage';
import type { ImageItem } from '../../model/media/images/item';

export async function convert(input: string, output: string, options: ConvertOptions): Promise<ExitStatus> {
  const { parity, allowLoss, force } = options;
  const from = statedFormat(options.from);
  const format = statedFormat(options.to) ?? formatOfFileName(output);
  if (!format) throw new Error(`the name ${output} does not tell a format; choose one with --to`);
  const writer = new ImageWriter(format, { allowLoss });

  try {
    await writeWhole(output, { replace: force, inputs: [input] }, async (writeFile) => {
      // A gzip file may be a series of members.
      const write: Write = /\.gz$/i.test(output) ? (bytes) => writeFile(gzipSync(bytes)) : writeFile;
      // One batch is compressed while the one before it is written and the one after it is read.
      let waiting: readonly ImageItem[] = [];
      let prepared = Promise.resolve();
      const advance = async (next: readonly ImageItem[]): Promise<void> => {
        const [items, ready] = [waiting, prepared];
        [waiting, prepared] = [next, writer.prepare(next)];
        await ready;
        write(writer.write(items));
      };
      const { damage } = await readImage(input, from, (items) =>
        advance(parity ? items.map((item) => withParity(item, parity)) : items),
      );
      if (damage) throw damage;
      await advance([]);
      write(writer.end());
    });
  } catch (error) {
    if (error instanceof WouldLose) throw new Error(`${error.message}; add --allow-loss to go on`, { cause: error });
    if (!(error instanceof ImageDamage)) throw error;
    tell(`${input} is damaged at ${error.message}; nothing was written`);
    return ExitStatus.doesNotConform;
  }
  for (const [loss, count] of writer.losses) tell(`${LOSSES[loss].remedy}: ${count}`);
  return ExitStatus.allIsWell;
}
