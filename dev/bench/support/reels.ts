import { closeSync, existsSync, openSync, writeFileSync } from 'node:fs';
import { formatLabel } from '../../../model/host/labels/label';
import { LABEL_1, LABEL_2, VOLUME_LABEL } from '../../../model/host/labels/layouts';
import { EBCDIC } from '../../../model/media/code-pages';
import { type ImageItem, TAPE_MARK } from '../../../model/media/images/item';
import { ImageWriter } from '../../../model/media/images/writer';
import { scratchFile } from './measure';

export interface Reel {
  readonly title: string;
  readonly blockBytes: number;
  readonly blocks: number;
  readonly recordBytes?: number;
}

export const FULL_REEL: Reel = { title: '170 MB of 32 KB blocks', blockBytes: 32_720, blocks: 5196 };
export const CARD_REEL: Reel = { title: '20 MB of 80-byte blocks', blockBytes: 80, blocks: 250_000 };
export const LONG_CARD_REEL: Reel = { title: '200 MB of 80-byte blocks', blockBytes: 80, blocks: 2_500_000 };
export const TINY_BLOCKS: Reel = { title: 'two million blocks', blockBytes: 20, recordBytes: 20, blocks: 2_000_000 };
export const TEN_REELS: Reel = { title: '1.7 GB of 32 KB blocks', blockBytes: 32_720, blocks: 51_960 };

const RECORD_BYTES = 80;
/** The text repeats after this, which is far beyond the reach of a compressor that takes a block at a time. */
const TEXT_RECORDS = 409 * 128;

/** Numbered cards of made-up words, the common ones far more often than the rest. The same on every run. */
function cards(): Uint8Array {
  let state = 3410;
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  const letter = () => 'ETAOINSHRDLCUMWFGYPBVKJXQZ'[Math.floor(26 * random() ** 2)];
  const words = Array.from({ length: 4000 }, () => Array.from({ length: 2 + 8 * random() }, letter).join(''));
  const text = Array.from({ length: TEXT_RECORDS }, (_, card) => {
    let line = '';
    while (line.length < 62) line += `${words[Math.floor(words.length * random() ** 4)]} `;
    return line.padEnd(72) + String(card).padStart(8, '0');
  });
  return EBCDIC.encode(text.join(''));
}

let text: Uint8Array | undefined;

/** An AWS image of a labelled volume that holds one data set of EBCDIC text. */
export function imageOf({ blockBytes, blocks, recordBytes = RECORD_BYTES }: Reel): string {
  const file = scratchFile(`${blocks}x${blockBytes}.aws`);
  if (existsSync(file)) return file;
  text ??= cards();
  const block = (data: Uint8Array): ImageItem => ({ kind: 'block', data });
  const file1 = { fileIdentifier: 'CARDS', aggregateIdentifier: 'BENCH1', volumeSequence: 1, fileSequence: 1 };
  const file2 = { format: 'F', blockLength: blockBytes, recordLength: recordBytes, attribute: 'B' };
  const labels = (kind: string, blockCount: number) => [
    block(
      formatLabel('IBM', `${kind}1`, LABEL_1, {
        ...file1,
        created: ' 78021',
        expires: ' 00000',
        blockCount: blockCount % 1e6,
      }),
    ),
    block(formatLabel('IBM', `${kind}2`, LABEL_2, file2)),
    TAPE_MARK,
  ];

  const [descriptor, writer] = [openSync(file, 'w'), new ImageWriter('aws')];
  const write = (...items: ImageItem[]) => writeFileSync(descriptor, writer.write(items));
  write(block(formatLabel('IBM', 'VOL1', VOLUME_LABEL, { serial: 'BENCH1' })), ...labels('HDR', 0));
  for (let index = 0; index < blocks; index++) {
    const start = (index * blockBytes) % text.length;
    write(block(text.subarray(start, start + blockBytes)));
  }
  write(TAPE_MARK, ...labels('EOF', blocks), TAPE_MARK);
  closeSync(descriptor);
  return file;
}

/** An unlabelled image of so many files, each of one card. */
export function imageOfFiles(files: number): string {
  const [file, writer] = [scratchFile(`${files}-files.aws`), new ImageWriter('aws')];
  const items: ImageItem[] = [{ kind: 'block', data: new Uint8Array(RECORD_BYTES) }, TAPE_MARK];
  writeFileSync(file, writer.write(Array.from({ length: files }, () => items).flat()));
  return file;
}
