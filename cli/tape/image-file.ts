import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { ImageDamage } from '../../model/media/images/damage';
import { type FormatName, formatNamed, formatOfFileName, FORMATS } from '../../model/media/images/formats';
import type { ImageItem } from '../../model/media/images/item';
import { type FormatHints, ForeignFile, streamImage, UnknownFormat } from '../../model/media/images/stream';
import { encodeImage } from '../../model/media/images/writer';
import { fileError } from '../../suite/files';
import type { Progress } from '../../runner/examine';
import { writeBytesWhole } from './output-file';

/** Small enough to stay in the cache while it is decoded. */
const PIECE_BYTES = 2 ** 17;
const MEGABYTE = 1e6;
/** Work that is over sooner shows no progress, and never loads the code for it. */
const LONG_WORK_MILLISECONDS = 400;

export interface ImageSummary {
  readonly format: FormatName;
  readonly gzipped: boolean;
  /** What stopped the reading, if anything did. */
  readonly damage?: ImageDamage;
}

/** Returns false when it has seen enough. */
export type Consumer = (items: readonly ImageItem[], image: ImageSummary) => boolean | void | Promise<boolean | void>;

export function statedFormat(name: string | undefined): FormatName | undefined {
  if (name === undefined) return undefined;
  const format = formatNamed(name);
  if (!format) throw new Error(`there is no format "${name}"; choose from ${Object.keys(FORMATS).join(', ')}`);
  return format;
}

/** Streams the items of an image file, or of standard input for `-`. */
export async function readImage(file: string, hints: FormatHints, take: Consumer): Promise<ImageSummary> {
  const pieces = piecesOf(file);
  try {
    const image = await streamImage(pieces, { ...hints, suggested: formatOfFileName(file) });
    try {
      for await (const items of image.batches) if ((await take(items, image)) === false) break;
    } catch (error) {
      if (!(error instanceof ImageDamage)) throw error;
      return { format: image.format, gzipped: image.gzipped, damage: error };
    }
    return { format: image.format, gzipped: image.gzipped };
  } catch (error) {
    if (error instanceof UnknownFormat) {
      throw new Error(`cannot read ${file}: ${error.message}; name the format with --from`, { cause: error });
    }
    throw error instanceof ImageDamage || error instanceof ForeignFile ? fileError('read', file, error) : error;
  } finally {
    await pieces.return();
  }
}

async function* piecesOf(file: string): AsyncGenerator<Uint8Array, void, undefined> {
  const started = Date.now();
  let progress: Progress | undefined;
  let [bytesRead, megabytesShown] = [0, 0];
  try {
    const size = file === '-' ? 0 : statSync(file).size;
    // A pipe or a device has no size, and may keep us waiting.
    const stream = size > 0 ? readPieces(file) : file === '-' ? process.stdin : createReadStream(file);
    for await (const piece of stream as AsyncIterable<Buffer>) {
      yield piece;
      bytesRead += piece.length;
      if (!progress && bytesRead < size && Date.now() - started > LONG_WORK_MILLISECONDS && process.stderr.isTTY) {
        progress = (await import('../progress.js')).showProgress(Math.ceil(size / MEGABYTE), 'MB');
      }
      if (!progress) continue;
      progress.increment(Math.floor(bytesRead / MEGABYTE) - megabytesShown);
      megabytesShown = Math.floor(bytesRead / MEGABYTE);
    }
  } catch (error) {
    throw fileError('read', file, error);
  } finally {
    progress?.stop();
  }
}

/** On this thread: a stream would read on another, and each piece would then have to cross to this core's cache. */
async function* readPieces(file: string): AsyncGenerator<Buffer> {
  const descriptor = openSync(file, 'r');
  try {
    for (;;) {
      const piece = Buffer.allocUnsafeSlow(PIECE_BYTES);
      const bytes = readSync(descriptor, piece);
      if (bytes === 0) return;
      yield piece.subarray(0, bytes);
      // Lets Ctrl-C be heard.
      await new Promise(setImmediate);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function saveImage(file: string, { format, gzipped }: ImageSummary, items: readonly ImageItem[]): void {
  const bytes = encodeImage(items, format);
  writeBytesWhole(file, { replace: true }, gzipped ? gzipSync(bytes) : bytes);
}
