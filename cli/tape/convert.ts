import { gzipSync } from 'node:zlib';
import { Survey } from '../../analysis/volumes/survey';
import { formatOfFileName } from '../../model/media/images/formats';
import type { ImageItem } from '../../model/media/images/item';
import { withParity } from '../../model/media/images/p7b';
import { ImageWriter, LOSSES, WouldLose } from '../../model/media/images/writer';
import { ExitStatus } from '../exit-status';
import type { ConvertOptions } from './definition';
import { describeTail } from './describe';
import { statedFormat } from './image-file';
import { type Write, writeWhole } from './output-file';
import { counted, tell } from './terminal';
import { Flaws, readVolume, type VolumeSummary } from './volume-file';

class NotAllRead extends Error {}

export async function convert(input: string, output: string, options: ConvertOptions): Promise<ExitStatus> {
  const { parity, allowLoss, partial, force } = options;
  const [survey, flaws] = [new Survey(), new Flaws()];
  const hints = { stated: statedFormat(options.from), onFlaw: partial ? flaws.note : undefined };
  const format = statedFormat(options.to) ?? formatOfFileName(output);
  if (!format) throw new Error(`the name ${output} does not tell a format; choose one with --to`);
  const writer = new ImageWriter(format, { allowLoss });
  let image: Pick<VolumeSummary, 'damage' | 'tail'> = {};

  try {
    await writeWhole(output, { replace: force, inputs: [input] }, async (writeFile) => {
      // A gzip file may be a series of members.
      const write: Write = /\.gz$/i.test(output) ? (bytes) => writeFile(gzipSync(bytes)) : writeFile;
      const advance = pipelined(writer, write);
      image = await readVolume(input, hints, (items) => {
        for (const item of items) survey.read(item);
        const kept = partial ? items.filter(({ kind }) => kind !== 'remainder') : items;
        return advance(parity ? kept.map((item) => withParity(item, parity)) : kept);
      });
      if (image.damage && !partial) throw new NotAllRead(`is damaged at ${image.damage.message}`);
      if (image.tail && !partial) throw new NotAllRead(`is whole, but has ${describeTail(image.tail)}`);
      await advance([]);
      write(writer.end());
    });
  } catch (error) {
    if (error instanceof WouldLose) throw new Error(`${error.message}; add --allow-loss to go on`, { cause: error });
    if (!(error instanceof NotAllRead)) throw error;
    tell(`${input} ${error.message}; nothing was written; add --partial to convert all that can be read`);
    return ExitStatus.doesNotConform;
  }

  for (const [loss, count] of writer.losses) tell(`${LOSSES[loss].remedy}: ${count}`);
  const mended = flaws.describe();
  if (mended) tell(`${input} is damaged at ${mended}; no block is lost by that, and ${output} is mended`);
  const left = partial && describeLeft(image, survey);
  if (left)
    tell(
      `converted ${counted(survey.blocks, 'block')} and ${counted(survey.tapeMarks, 'tape mark')}, and left ${left}`,
    );
  return image.damage ? ExitStatus.doesNotConform : ExitStatus.allIsWell;
}

/** One batch is compressed while the one before it is written and the one after it is read. */
function pipelined(writer: ImageWriter, write: Write): (next: readonly ImageItem[]) => Promise<void> {
  let waiting: readonly ImageItem[] = [];
  let prepared = Promise.resolve();
  return async (next) => {
    const [items, ready] = [waiting, prepared];
    [waiting, prepared] = [next, writer.prepare(next)];
    await ready;
    write(writer.write(items));
  };
}

function describeLeft(
  { damage, tail }: Pick<VolumeSummary, 'damage' | 'tail'>,
  { remainderBytes }: Survey,
): string | undefined {
  if (tail) return describeTail(tail);
  if (damage)
    return `${damage.bytesLeft === undefined ? 'the rest' : counted(damage.bytesLeft, 'byte')}, from the damage at ${damage.message}`;
  return remainderBytes > 0 ? `${counted(remainderBytes, 'byte')} beyond the end-of-medium marker` : undefined;
}
