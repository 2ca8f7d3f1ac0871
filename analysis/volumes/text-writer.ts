import type { CodePage } from '../../model/media/code-pages';
import type { RecordWriter, Write } from './record-writers';

const BUFFER_BYTES = 2 ** 18;
const LONGEST_CHARACTER_BYTES = 3;
const LINE_FEED = 0x0a;
const NOT_ASCII = 0x80;
/** A record must stay one line, so it gets Unicode's pictures of these. */
const PICTURES: Readonly<Record<string, string>> = { '\n': '␊', '\r': '␍' };

/** A line of UTF-8 for each record. */
export class TextWriter implements RecordWriter {
  private lines = new Uint8Array(BUFFER_BYTES);
  private output = new DataView(this.lines.buffer);
  private length = 0;
  /** The block at hand, and a copy that can be read four bytes at a time: quicker than a view of each short block. */
  private block?: Uint8Array;
  private copy = new Uint8Array(0);
  private input = new DataView(this.copy.buffer);
  /** For each byte: its UTF-8, low byte first, and in the top byte how many bytes that is. */
  private readonly utf8 = new Uint32Array(0x100);
  /** For each pair of bytes, the pair in ASCII. */
  private readonly pairs = new Uint16Array(0x10000);
  /** The byte to strip from the end of a record, or -1. */
  private readonly blank: number;

  constructor(
    private readonly write: Write,
    { characters }: CodePage,
    { trim = false } = {},
  ) {
    const ascii = new Uint8Array(0x100);
    [...characters].forEach((character, byte) => {
      const bytes = Buffer.from(PICTURES[character] ?? character);
      this.utf8[byte] = (bytes.length << 24) | bytes.readUIntLE(0, bytes.length);
      ascii[byte] = bytes.length === 1 ? bytes.readUInt8() : NOT_ASCII;
    });
    for (let pair = 0; pair < 0x10000; pair++)
      this.pairs[pair] = ((ascii[pair >> 8] ?? 0) << 8) | (ascii[pair & 0xff] ?? 0);
    this.blank = trim ? characters.indexOf(' ') : -1;
  }

  record(data: Uint8Array, start: number, end: number): void {
    let stop = end;
    while (stop > start && data[stop - 1] === this.blank) stop--;
    this.makeRoom(LONGEST_CHARACTER_BYTES * (stop - start) + 4);
    if (data !== this.block) this.load(data);

    const { input, output, pairs, utf8 } = this;
    let from = start;
    let to = this.length;
    while (from < stop) {
      // Nearly all text is ASCII, which goes four characters at a time.
      for (; from + 4 <= stop; from += 4, to += 4) {
        const four = input.getInt32(from, true);
        const ascii = (pairs[four & 0xffff] ?? 0) | ((pairs[four >>> 16] ?? 0) << 16);
        if (ascii & 0x80808080) break;
        output.setInt32(to, ascii, true);
      }
      if (from === stop) break;
      const character = utf8[input.getUint8(from++)] ?? 0;
      output.setUint32(to, character, true);
      to += character >>> 24;
    }
    output.setUint8(to, LINE_FEED);
    this.length = to + 1;
  }

  flush(): void {
    this.write(this.lines.subarray(0, this.length));
    this.length = 0;
  }

  private load(block: Uint8Array): void {
    if (block.length > this.copy.length) {
      this.copy = new Uint8Array(2 * block.length);
      this.input = new DataView(this.copy.buffer);
    }
    this.copy.set(block);
    this.block = block;
  }

  private makeRoom(bytes: number): void {
    if (this.length + bytes <= this.lines.length) return;
    this.flush();
    if (bytes <= this.lines.length) return;
    this.lines = new Uint8Array(bytes);
    this.output = new DataView(this.lines.buffer);
  }
}
