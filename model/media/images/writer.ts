import { isAscii } from 'node:buffer';
import { ByteSink } from './byte-sink';
import type { Encoder, Format } from './format';
import { FORMATS, type FormatName } from './formats';
import type { Block, ImageItem } from './item';
import { readsAsTapeMark } from './p7b';

/** What a format may be unable to hold, and what is done about it if the loss is allowed. */
export const LOSSES = {
  errorFlag: { what: 'an error flag', remedy: 'error flags dropped' },
  longBlock: { what: 'a block of more than 65535 bytes', remedy: 'long blocks cut into several' },
  emptyBlock: { what: 'an empty block', remedy: 'empty blocks dropped' },
  eighthBit: { what: 'eight-bit data', remedy: 'blocks stripped of their top bits' },
  markLookalike: { what: 'a block that reads as a tape mark', remedy: 'blocks dropped that would read as tape marks' },
  private: { what: 'a private record or marker', remedy: 'private records and markers dropped' },
  remainder: { what: 'bytes beyond the end of the medium', remedy: 'bytes dropped beyond the end of the medium' },
} as const;

export type Loss = keyof typeof LOSSES;

export class WouldLose extends Error {
  constructor(format: Format, loss: Loss, place: string) {
    super(`${format.title} cannot hold ${LOSSES[loss].what} (${place})`);
  }
}

/** Turns items into the bytes of an image. The bytes that a call returns are overwritten by the next. */
export class ImageWriter {
  /** How often each loss has been allowed. */
  readonly losses = new Map<Loss, number>();
  private readonly sink = new ByteSink();
  private readonly format: Format;
  private readonly encoder: Encoder;
  private readonly allowLoss: boolean;
  private blocks = 0;

  constructor(format: FormatName, { allowLoss = false } = {}) {
    this.format = FORMATS[format];
    this.encoder = this.format.encoder(this.sink);
    this.allowLoss = allowLoss;
  }

  /** Optional: lets other threads compress items that are about to be written. */
  async prepare(items: readonly ImageItem[]): Promise<void> {
    await this.encoder.prepare?.(items.filter((item): item is Block => item.kind === 'block' && !item.error));
  }

  write(items: readonly ImageItem[]): Buffer {
    for (const item of items) {
      if (item.kind === 'block') this.writeBlock(item);
      else if (item.kind === 'tapeMark' || this.format.holds.annotations) this.encoder.write(item);
      else if (item.kind === 'private') this.lose('private');
      else if (item.kind === 'remainder') this.lose('remainder', item.data.length);
      // A gap is blank tape, and the end of the file is the end of the medium: to omit either loses nothing.
    }
    return this.sink.drain();
  }

  end(): Buffer {
    this.encoder.end?.();
    return this.sink.drain();
  }

  private writeBlock(original: Block): void {
    const { annotations, emptyBlocks, sevenBitsOnly, largestBlockBytes = Infinity } = this.format.holds;
    let block = original;
    this.blocks++;
    if (block.data.length === 0 && !(block.error ? annotations : emptyBlocks)) return this.lose('emptyBlock');
    if (block.error && !annotations) {
      this.lose('errorFlag');
      block = { kind: 'block', data: block.data };
    }
    if (sevenBitsOnly && !isAscii(block.data)) {
      this.lose('eighthBit');
      block = { kind: 'block', data: block.data.map((byte) => byte & 0x7f) };
    }
    if (sevenBitsOnly && readsAsTapeMark(block.data)) return this.lose('markLookalike');
    if (block.data.length <= largestBlockBytes) return this.encoder.write(block);
    this.lose('longBlock');
    for (let start = 0; start < block.data.length; start += largestBlockBytes) {
      this.encoder.write({ kind: 'block', data: block.data.subarray(start, start + largestBlockBytes) });
    }
  }

  private lose(loss: Loss, count = 1): void {
    const betweenBlocks = loss === 'private' || loss === 'remainder';
    if (!this.allowLoss) throw new WouldLose(this.format, loss, `${betweenBlocks ? 'after ' : ''}block ${this.blocks}`);
    this.losses.set(loss, (this.losses.get(loss) ?? 0) + count);
  }
}

export function encodeImage(items: readonly ImageItem[], format: FormatName): Buffer {
  const writer = new ImageWriter(format);
  return Buffer.concat([Buffer.from(writer.write(items)), writer.end()]);
}
