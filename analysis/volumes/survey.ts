import type { ImageItem } from '../../model/media/images/item';

/** What lies between two tape marks. */
export interface TapeFile {
  readonly number: number;
  blocks: number;
  dataBytes: number;
  minBlock: number;
  maxBlock: number;
}

/** Counts what an image holds, without regard to labels. */
export class Survey {
  blocks = 0;
  tapeMarks = 0;
  dataBytes = 0;
  errorBlocks = 0;
  firstErrorBlock?: number;
  gapBytes = 0;
  privateItems = 0;
  remainderBytes = 0;
  /** The file that no tape mark has ended yet, if it has blocks. */
  file?: TapeFile;

  /** `onFile` is given only the files with blocks, since an image padded with zeros can hold millions of tape marks. */
  constructor(private readonly onFile?: (file: TapeFile) => void) {}

  read(item: ImageItem): void {
    if (item.kind === 'block') {
      this.count(item.data.length);
      if (!item.error) return;
      this.errorBlocks++;
      this.firstErrorBlock ??= this.blocks;
    } else if (item.kind === 'tapeMark') {
      this.tapeMarks++;
      if (this.file) this.onFile?.(this.file);
      this.file = undefined;
    } else if (item.kind === 'gap') this.gapBytes += item.bytes;
    else if (item.kind === 'private') this.privateItems++;
    else if (item.kind === 'remainder') this.remainderBytes += item.data.length;
  }

  end(): void {
    if (this.file) this.onFile?.(this.file);
  }

  private count(bytes: number): void {
    const file = (this.file ??= {
      number: this.tapeMarks + 1,
      blocks: 0,
      dataBytes: 0,
      minBlock: bytes,
      maxBlock: bytes,
    });
    this.blocks++;
    this.dataBytes += bytes;
    file.blocks++;
    file.dataBytes += bytes;
    file.minBlock = Math.min(file.minBlock, bytes);
    file.maxBlock = Math.max(file.maxBlock, bytes);
  }
}
