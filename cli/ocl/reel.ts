import fs from 'node:fs';
import path from 'node:path';
import type { ImageMedium, ImageRecord } from '../../model/media/head';
import { formatOfFileName } from '../../model/media/images/formats';
import { itemsOf } from '../../model/media/images/item';
import { UnknownFormat } from '../../model/media/images/stream';
import type { TapeRecord } from '../../model/media/medium';
import { fileError } from '../../suite/files';
import { type ImageSummary, saveImage } from '../tape/image-file';
import { readVolume } from '../tape/volume-file';
import { PagedList } from '../paged-list';
import type { Recorded } from '../../model/media/tape';
import { hasMixedParity, inBcd, parityOf } from './seven-track';

/** An image has no marker, so its reel is longer than any image could fill. */
const LENGTH_INCHES = 1e8;

interface LoadedImage extends ImageSummary {
  readonly records: Iterable<ImageRecord>;
  /** How many blocks the maker of the image could not read cleanly. */
  readonly flaggedBlocks: number;
}

/** An image file as a reel. The job works on a copy, and the file changes only when it is saved. */
export class Reel {
  private constructor(
    readonly file: string,
    private readonly image: LoadedImage,
    private readonly writable: boolean,
  ) {}

  /** A file that is to be cleared need not exist. */
  static async load(file: string, tracks: 7 | 9, mayBeNew: boolean): Promise<Reel> {
    const reel =
      mayBeNew && !fs.existsSync(file) ? Reel.blank(file) : new Reel(file, await load(file, tracks), isWritable(file));
    if (reel.isSevenTrack && tracks === 9)
      throw new Error(`cannot mount ${file}: it is P7B, so its name must end in .p7b`);
    if (!reel.isSevenTrack && tracks === 7) throw new Error(`cannot mount ${file}: a seven-track unit takes only P7B`);
    return reel;
  }

  private static blank(file: string): Reel {
    const format = formatOfFileName(file);
    if (!format) throw new Error(`cannot make ${file}: give it the extension of a format, such as .aws, .het or .tap`);
    try {
      fs.accessSync(path.dirname(file), fs.constants.W_OK);
    } catch (error) {
      throw fileError('make', file, error);
    }
    return new Reel(file, { format, gzipped: /\.gz$/i.test(file), records: [], flaggedBlocks: 0 }, true);
  }

  private get isSevenTrack(): boolean {
    return this.image.format === 'p7b';
  }

  medium(sevenTrackDensity: number): ImageMedium {
    const image = { records: this.image.records, store: new PagedList<Recorded>(({ record }) => bytesIn(record)) };
    const medium = { records: [], image, writeProtected: !this.writable, lengthInches: LENGTH_INCHES };
    return this.isSevenTrack ? { ...medium, recording: { tracks: 7, density: sevenTrackDensity } } : medium;
  }

  get flaggedBlocks(): number {
    return this.image.flaggedBlocks;
  }

  save(records: readonly TapeRecord[]): void {
    saveImage(this.file, this.image, this.isSevenTrack ? inBcd(records) : itemsOf(records));
  }
}

function bytesIn(record: TapeRecord): number {
  return 'data' in record ? record.data.length : 0;
}

async function load(file: string, tracks: 7 | 9): Promise<LoadedImage> {
  if (file === '-') throw new Error('cannot mount standard input: name an image file');
  const records = new PagedList<ImageRecord>(bytesIn);
  let flaggedBlocks = 0;
  try {
    const image = await readVolume(file, {}, (items) => {
      for (const item of items) {
        if (item.kind === 'tapeMark') records.push({ tapeMark: true });
        if (item.kind !== 'block') continue;
        const { data, error } = item;
        records.push(tracks === 7 ? { data, parity: parityOf(data) } : { data });
        if (error || (tracks === 7 && hasMixedParity(data))) flaggedBlocks++;
      }
    });
    if (image.damage) throw fileError('read', file, image.damage);
    return { ...image, records, flaggedBlocks };
  } catch (error) {
    const { cause } = error as Error;
    // The reader's own advice is an option that only `tape` has.
    throw cause instanceof UnknownFormat ? fileError('read', file, cause) : error;
  }
}

/** A read-only file is a reel without its ring, even to a user who could override that. */
function isWritable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.W_OK);
    return (fs.statSync(file).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}
