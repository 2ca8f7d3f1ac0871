import { ByteSource, STARVED } from './byte-source';
import { ImageDamage, Malformed } from './damage';
import type { Decoder } from './format';
import { FORMATS, type FormatName } from './formats';
import type { ImageItem } from './item';

export interface ReaderOptions {
  /** The format's twin is not read: see `Format.decoder`. */
  readonly exactly?: boolean;
  /** Takes damage that spoils no block, which then does not stop the reading. */
  readonly onFlaw?: (flaw: ImageDamage) => void;
}

/** Turns the bytes of an image into its items, in whatever pieces the bytes arrive. */
export class ImageReader {
  private readonly source = new ByteSource();
  private readonly decoder: Decoder;
  private blocks = 0;

  constructor(
    private readonly assumed: FormatName,
    { exactly = false, onFlaw }: ReaderOptions = {},
  ) {
    this.decoder = FORMATS[assumed].decoder(exactly, (stated, actual) => {
      const flaw = this.damage(`the header gives the previous length as ${stated}, not ${actual}`);
      if (!onFlaw) throw flaw;
      onFlaw(flaw);
    });
  }

  /** It can change as reading goes on: an AWS image proves to be HET at its first compressed block. */
  get format(): FormatName {
    return this.decoder.proved ?? this.assumed;
  }

  receive(bytes: Uint8Array): void {
    this.source.receive(bytes);
  }

  /** There are no more bytes. */
  end(): void {
    this.source.ended = true;
  }

  /** Nothing, when the bytes received hold no further item. */
  next(): ImageItem | undefined {
    try {
      while (this.source.beginStep()) {
        if (!this.source.has(1)) {
          this.decoder.end?.();
          break;
        }
        const item = this.decoder.read(this.source);
        if (item?.kind === 'block') this.blocks++;
        if (item) return item;
      }
    } catch (error) {
      if (error !== STARVED) throw error instanceof Malformed ? this.damage(error.message) : error;
    }
    return undefined;
  }

  /** Damage at the place that reading has reached. */
  damage(reason: string): ImageDamage {
    const damage = new ImageDamage(this.source.stepOffset, this.blocks + 1, reason);
    damage.inRecord = this.decoder.inRecord;
    return damage;
  }
}

export function decodeImage(bytes: Uint8Array, format: FormatName): ImageItem[] {
  const reader = new ImageReader(format, { exactly: true });
  reader.receive(bytes);
  reader.end();
  const items: ImageItem[] = [];
  for (let item = reader.next(); item; item = reader.next()) items.push(item);
  return items;
}
