import fs from 'node:fs';
import path from 'node:path';
import type { MixedMedium } from '../../model/media/head';
import { formatOfFileName } from '../../model/media/images/formats';
import { itemsOf, recordsOf } from '../../model/media/images/item';
import { UnknownFormat } from '../../model/media/images/stream';
import type { TapeRecord } from '../../model/media/medium';
import { fileError } from '../../suite/files';
import { type LoadedImage, loadImage, saveImage } from '../tape/image-file';
import { hasMixedParity, inBcd, parityOf } from './seven-track';

/** An image has no marker, so its reel is longer than any image could fill. */
const LENGTH_INCHES = 1e8;

/** An image file as a reel. The job works on a copy in memory, and the file changes only when it is saved. */
export class Reel {
  private constructor(
    readonly file: string,
    private readonly image: LoadedImage,
    private readonly writable: boolean,
  ) {}

  /** A file that is to be cleared need not exist. */
  static async load(file: string, tracks: 7 | 9, mayBeNew: boolean): Promise<Reel> {
    const reel =
      mayBeNew && !fs.existsSync(file) ? Reel.blank(file) : new Reel(file, await load(file), isWritable(file));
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
    return new Reel(file, { format, gzipped: /\.gz$/i.test(file), items: [] }, true);
  }

  private get isSevenTrack(): boolean {
    return this.image.format === 'p7b';
  }

  medium(sevenTrackDensity: number): MixedMedium {
    const records = recordsOf(this.image.items);
    const medium = { records, writeProtected: !this.writable, lengthInches: LENGTH_INCHES };
    if (!this.isSevenTrack) return medium;
    const parities = records.map((record) => ('data' in record ? parityOf(record.data) : undefined));
    return { ...medium, recording: { tracks: 7, density: sevenTrackDensity }, parities };
  }

  /** How many blocks the maker of the image could not read cleanly. */
  get flaggedBlocks(): number {
    const blocks = this.image.items.filter((item) => item.kind === 'block');
    return blocks.filter(({ data, error }) => error || (this.isSevenTrack && hasMixedParity(data))).length;
  }

  save(records: readonly TapeRecord[]): void {
    saveImage(this.file, { ...this.image, items: this.isSevenTrack ? inBcd(records) : itemsOf(records) });
  }
}

async function load(file: string): Promise<LoadedImage> {
  if (file === '-') throw new Error('cannot mount standard input: name an image file');
  try {
    return await loadImage(file);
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
