import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { ImageDamage } from './damage';
import type { FormatName } from './formats';
import { type ImageItem, LARGEST_BLOCK_BYTES } from './item';
import { ImageReader, type ReaderOptions } from './reader';
import { type Head, recognise, type Recognition } from './recognise';

const GZIP_MAGIC = Buffer.of(0x1f, 0x8b, 0x08);
const FIRST_HEAD_BYTES = 2 ** 18;
/** The first is nearly always enough. The second holds any first block. */
const HEAD_BYTES = [FIRST_HEAD_BYTES, LARGEST_BLOCK_BYTES + 2 ** 16];
const [BATCH_ITEMS, BATCH_BYTES] = [256, 2 ** 20];

export class UnknownFormat extends Error {
  constructor(readonly candidates: readonly FormatName[]) {
    super(
      candidates.length > 0
        ? `it is not a tape image by any sign in its content, though it could be ${candidates.join(' or ')}`
        : 'it is not a tape image in a known format',
    );
  }
}

/** The file is known to be something else, so naming a format cannot help. */
export class ForeignFile extends Error {}

export interface ImageStream {
  readonly gzipped: boolean;
  /** Final only once every batch has been read. */
  readonly format: FormatName;
  /** The items, some at a time. All that precede any damage are given before it is thrown. */
  readonly batches: AsyncIterable<readonly ImageItem[]>;
}

export interface FormatHints extends Pick<ReaderOptions, 'onFlaw'> {
  /** The user's word, which outranks the content. */
  readonly stated?: FormatName;
  /** By the file's name, which does not. */
  readonly suggested?: FormatName;
}

/** Reads an image of any size and format, gzipped or not, in bounded memory. */
export async function streamImage(pieces: AsyncIterable<Uint8Array>, hints: FormatHints = {}): Promise<ImageStream> {
  const raw = new Lookahead(pieces);
  const gzipped = (await raw.head(GZIP_MAGIC.length)).bytes.subarray(0, GZIP_MAGIC.length).equals(GZIP_MAGIC);
  // A failure reaches whoever reads the last stream, so the callback has nothing to do.
  const image = gzipped ? new Lookahead(pipeline(raw, createGunzip({ chunkSize: 2 ** 18 }), () => {})) : raw;
  // TPC can begin with any bytes, so there the user's word is taken.
  if (hints.stated && hints.stated !== 'tpc') refuseForeign(recognise(await image.head(FIRST_HEAD_BYTES)));
  const format = hints.stated ?? (await formatOf(image, hints.suggested));
  const reader = new ImageReader(format, { exactly: hints.stated !== undefined, onFlaw: hints.onFlaw });
  return {
    gzipped,
    get format() {
      return reader.format;
    },
    batches: batches(image, reader),
  };
}

async function formatOf(image: Lookahead, suggested?: FormatName): Promise<FormatName> {
  let candidates: readonly FormatName[] = [];
  let format: FormatName | undefined;
  for (const bytes of HEAD_BYTES) {
    const { formats, recognised, final } = refuseForeign(recognise(await image.head(bytes), suggested));
    [candidates, format] = [formats, recognised ? formats[0] : undefined];
    if (final) break;
  }
  if (format) return format;
  if (!image.failure) throw new UnknownFormat(candidates);
  throw isGzipError(image.failure) ? new ImageDamage(0, 1, gzipReason(image.failure)) : image.failure;
}

function refuseForeign(recognition: Recognition): Recognition {
  if (recognition.foreign) throw new ForeignFile(recognition.foreign);
  return recognition;
}

/** After damage it reads on without decoding, to say how much is left. */
async function* batches(image: Lookahead, reader: ImageReader): AsyncGenerator<ImageItem[]> {
  const batcher = new Batcher(reader);
  let imageBytes = 0;
  try {
    for await (const piece of image) {
      imageBytes += piece.length;
      if (batcher.damage) continue;
      reader.receive(piece);
      while (batcher.fill()) yield batcher.take();
    }
  } catch (error) {
    if (!batcher.empty) yield batcher.take();
    throw batcher.damage ?? (isGzipError(error as Error) ? reader.damage(gzipReason(error as Error)) : error);
  }
  reader.end();
  while (batcher.fill() || !batcher.empty) yield batcher.take();
  const { damage } = batcher;
  if (!damage) return;
  damage.bytesLeft = imageBytes - damage.offset;
  throw damage;
}

/** Gathers items into batches, whose size is then the same whatever the size of the pieces. */
class Batcher {
  damage?: ImageDamage;
  private items: ImageItem[] = [];
  private bytes = 0;

  constructor(private readonly reader: ImageReader) {}

  get empty(): boolean {
    return this.items.length === 0;
  }

  /** Adds what can be read now, and says whether the batch is full. */
  fill(): boolean {
    try {
      while (!this.damage && this.items.length < BATCH_ITEMS && this.bytes < BATCH_BYTES) {
        const item = this.reader.next();
        if (!item) return false;
        this.items.push(item);
        if (item.kind === 'block' || item.kind === 'remainder') this.bytes += item.data.length;
      }
    } catch (error) {
      if (!(error instanceof ImageDamage)) throw error;
      this.damage = error;
    }
    return !this.damage;
  }

  take(): ImageItem[] {
    const { items } = this;
    [this.items, this.bytes] = [[], 0];
    return items;
  }
}

const isGzipError = ({ code }: NodeJS.ErrnoException): boolean => code?.startsWith('Z_') ?? false;
/** zlib takes whatever follows the gzip data for another member, and withholds the last stretch that it had inflated. */
const gzipReason = ({ message }: Error): string =>
  message === 'incorrect header check'
    ? 'other bytes follow the gzip data; unpack it with gunzip, which passes over them'
    : `the gzip data is damaged (${message})`;

/** Lets the start of a stream be looked at before the stream is read. */
class Lookahead implements AsyncIterable<Uint8Array> {
  /** Met while looking ahead, and kept until reading comes to it. */
  failure?: Error;
  private readonly rest: AsyncIterator<Uint8Array>;
  private seen: Uint8Array[] = [];
  private seenBytes = 0;
  private ended = false;

  constructor(pieces: AsyncIterable<Uint8Array>) {
    this.rest = pieces[Symbol.asyncIterator]();
  }

  async head(atLeastBytes: number): Promise<Head> {
    try {
      while (this.seenBytes < atLeastBytes && !this.ended && !this.failure) {
        const next = await this.rest.next();
        if (next.done) this.ended = true;
        else {
          this.seen.push(next.value);
          this.seenBytes += next.value.length;
        }
      }
    } catch (error) {
      this.failure = error as Error;
    }
    return { bytes: Buffer.concat(this.seen), whole: this.ended };
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Uint8Array> {
    try {
      for (let piece = this.seen.shift(); piece; piece = this.seen.shift()) yield piece;
      if (this.failure) throw this.failure;
      for (let next = await this.rest.next(); !next.done; next = await this.rest.next()) yield next.value;
    } finally {
      await this.rest.return?.();
    }
  }
}
