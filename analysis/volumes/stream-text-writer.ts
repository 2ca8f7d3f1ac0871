import type { CodePage } from '../../model/media/code-pages';
import type { RecordWriter, Write } from './record-writers';

/** Text that carries its own line ends and runs on from block to block, as RT-11 and RSTS wrote it. */
export class StreamTextWriter implements RecordWriter {
  /** Held back, since the next block may begin with its line feed. */
  private carriageReturn = '';

  constructor(
    private readonly write: Write,
    private readonly page: CodePage,
  ) {}

  record(data: Uint8Array, start: number, end: number): void {
    // NULs fill out a block.
    const text = this.carriageReturn + this.page.decode(data.subarray(start, end)).replaceAll('\0', '');
    this.carriageReturn = text.endsWith('\r') ? '\r' : '';
    this.write(Buffer.from(text.replace(/\r(?=\n|$)/g, '')));
  }

  flush(): void {
    this.write(Buffer.from(this.carriageReturn));
    this.carriageReturn = '';
  }
}
