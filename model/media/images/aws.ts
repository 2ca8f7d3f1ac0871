import { ByteSink } from './byte-sink';
import type { ByteSource } from './byte-source';
import { BackgroundDeflater, bunzip, deflate, inflate } from './compression';
import { hex, Malformed, refuseBeyondLimit } from './damage';
import type { Decoder, Encoder, Format, FormatName, OnWrongBackLink } from './format';
import { type Block, type ImageItem, TAPE_MARK } from './item';

// A chain of chunks, each behind a header: its length, the length of the chunk before, and two bytes of flags.
// HET is the same, with each block compressed before it is cut into chunks.
const HEADER_BYTES = 6;
const LARGEST_CHUNK_BYTES = 0xffff;
const [FIRST_CHUNK, MARK, LAST_CHUNK] = [0x80, 0x40, 0x20];
const [STORED, ZLIB, BZIP2, METHOD] = [0x00, 0x01, 0x02, 0x03];
/** In the second byte of flags. */
const BUS_TECH_ZLIB = 0x80;

function flagsAreKnown(flags: number, moreFlags: number): boolean {
  if (flags === MARK) return moreFlags === 0;
  const method = flags & ~(FIRST_CHUNK | LAST_CHUNK);
  return moreFlags === 0 ? method <= BZIP2 : moreFlags === BUS_TECH_ZLIB && method <= ZLIB;
}

export function beginsLikeAws(head: Buffer): boolean {
  if (head.length < HEADER_BYTES || head.readUInt16LE(2) !== 0) return false;
  const [flags = 0, moreFlags = 0] = head.subarray(4);
  return flagsAreKnown(flags, moreFlags) && (head.readUInt16LE(0) === 0 ? flags === MARK : flags >= FIRST_CHUNK);
}

class AwsDecoder implements Decoder {
  proved?: FormatName;
  inRecord = false;
  private previousLength = 0;
  private begun?: { readonly chunks: ByteSink; readonly method: number; bytes: number };

  constructor(private readonly onWrongBackLink: OnWrongBackLink) {}

  read(source: ByteSource): ImageItem | undefined {
    this.inRecord = this.begun !== undefined;
    source.need(HEADER_BYTES, 'a chunk header');
    const length = source.uint16(0);
    const backLink = source.uint16(2);
    const flags = source.byte(4);
    const method = source.byte(5) === BUS_TECH_ZLIB ? ZLIB : flags & METHOD;
    this.checkHeader(source, method);
    this.inRecord = true;
    source.skip(HEADER_BYTES);
    const chunk = source.take(length, 'the data');
    if (backLink !== this.previousLength) this.onWrongBackLink(backLink, this.previousLength);
    this.previousLength = length;

    if (flags === MARK) return TAPE_MARK;
    if (flags & FIRST_CHUNK && flags & LAST_CHUNK) return this.unpack(chunk, method);
    const block = (this.begun ??= { chunks: new ByteSink(), method, bytes: 0 });
    refuseBeyondLimit((block.bytes += length));
    block.chunks.bytes(chunk);
    if (!(flags & LAST_CHUNK)) return undefined;
    this.begun = undefined;
    return this.unpack(block.chunks.drain(), method);
  }

  end(): void {
    if (this.begun) throw new Malformed('the image ends before the last chunk of the block');
  }

  private checkHeader(source: ByteSource, method: number): void {
    const flags = source.byte(4);
    if (!flagsAreKnown(flags, source.byte(5))) {
      throw new Malformed(`the chunk header has the unknown flags ${hex(flags, 2)} ${hex(source.byte(5), 2)}`);
    }
    if (flags === MARK && source.uint16(0) !== 0) throw new Malformed(`a tape mark has the length ${source.uint16(0)}`);
    const begins = (flags & (FIRST_CHUNK | MARK)) !== 0;
    if (begins && this.begun) throw new Malformed('the block lacks its last chunk');
    if (!begins && !this.begun) throw new Malformed('the block lacks its first chunk');
    if (this.begun && this.begun.method !== method)
      throw new Malformed('the chunks of the block differ in compression');
  }

  private unpack(stored: Buffer, method: number): Block {
    if (method === STORED) return { kind: 'block', data: stored };
    this.proved = 'het';
    return { kind: 'block', data: method === ZLIB ? inflate(stored) : bunzip(stored) };
  }
}

class AwsEncoder implements Encoder {
  private previousLength = 0;

  constructor(private readonly sink: ByteSink) {}

  write(item: ImageItem): void {
    if (item.kind === 'block') this.writeBlock(item);
    else this.writeHeader(0, MARK);
  }

  protected writeBlock({ data }: Block): void {
    this.writeChunks(data, STORED);
  }

  protected writeChunks(stored: Uint8Array, method: number): void {
    let [rest, flags] = [stored, FIRST_CHUNK | method];
    while (rest.length > LARGEST_CHUNK_BYTES) {
      this.writeHeader(LARGEST_CHUNK_BYTES, flags);
      this.sink.bytes(rest.subarray(0, LARGEST_CHUNK_BYTES));
      [rest, flags] = [rest.subarray(LARGEST_CHUNK_BYTES), method];
    }
    this.writeHeader(rest.length, flags | LAST_CHUNK);
    this.sink.bytes(rest);
  }

  private writeHeader(length: number, flags: number): void {
    this.sink.uint16(length);
    this.sink.uint16(this.previousLength);
    this.sink.uint16(flags);
    this.previousLength = length;
  }
}

class HetEncoder extends AwsEncoder {
  /** Below this, handing a block to another thread costs more than compressing it. */
  private static readonly WORTH_A_THREAD_BYTES = 4096;
  /** More than there are threads, so that none waits for the main one. */
  private static readonly DEFLATERS = 8;
  private readonly deflaters: BackgroundDeflater[] = [];
  private readonly prepared = new Map<Block, Uint8Array>();

  async prepare(blocks: readonly Block[]): Promise<void> {
    const large = blocks.filter(({ data }) => data.length >= HetEncoder.WORTH_A_THREAD_BYTES);
    await Promise.all(
      large.map(async (block, index) => {
        const deflater = (this.deflaters[index % HetEncoder.DEFLATERS] ??= new BackgroundDeflater());
        this.prepared.set(block, await deflater.deflate(block.data));
      }),
    );
  }

  protected override writeBlock(block: Block): void {
    const deflated = this.prepared.get(block) ?? deflate(block.data);
    this.prepared.delete(block);
    if (deflated.length < block.data.length) this.writeChunks(deflated, ZLIB);
    else this.writeChunks(block.data, STORED);
  }
}

export const aws: Format = {
  name: 'aws',
  title: 'AWS',
  extensions: ['aws', 'awstape'],
  holds: { emptyBlocks: true },
  decoder: (_exactly, onWrongBackLink) => new AwsDecoder(onWrongBackLink),
  encoder: (sink) => new AwsEncoder(sink),
};

export const het: Format = {
  ...aws,
  name: 'het',
  title: 'HET',
  extensions: ['het'],
  encoder: (sink) => new HetEncoder(sink),
};
