import { existsSync } from 'node:fs';
import path from 'node:path';
import { type FormatName, FORMATS } from '../../model/media/images/formats';
import { type ImageItem, itemsOf } from '../../model/media/images/item';
import { encodeImage } from '../../model/media/images/writer';
import { makeDirectory } from '../../suite/files';
import type { Medium } from '../../targets/target';
import { writeBytesWhole } from '../tape/output-file';
import { nameOf } from './addresses';
import type { Drive } from './drives';

/** The test tape's file, and the folder beside it that holds what is mounted with it. */
export class Shelf {
  readonly folder: string;
  private readonly extension: string;

  constructor(
    readonly testTape: string,
    private readonly format: FormatName,
    private readonly force = false,
  ) {
    const { dir, name } = path.parse(testTape);
    this.folder = path.join(dir, `${name}-tapes`);
    this.extension = FORMATS[format].extensions[0] ?? format;
    const existing = [testTape, this.folder].find((file) => existsSync(file));
    if (existing && !force) throw new Error(`cannot write ${existing}: it exists; add --force to replace it`);
  }

  /** A blank tape is an empty file. Hercules would put two tape marks in one named as HET, so that is named as AWS. */
  private get blankExtension(): string {
    return this.format === 'het' ? 'aws' : this.extension;
  }

  get log(): string {
    return `log.${this.blankExtension}`;
  }

  /** Within the folder. The changer's tapes are numbered in the order of their mounting. */
  filesOf({ address, role, tapes }: Drive): { file: string; medium: Medium }[] {
    return tapes.map((medium, index) => {
      const number = role === 'changer' ? `-${`${index + 1}`.padStart(3, '0')}` : '';
      const extension = medium.records.length > 0 ? this.extension : this.blankExtension;
      return { file: `${role === 'scratch' ? role : nameOf(address)}${number}.${extension}`, medium };
    });
  }

  stock(items: readonly ImageItem[], drives: readonly Drive[]): void {
    const image = encodeImage(items, this.format);
    makeDirectory(this.folder);
    writeBytesWhole(this.testTape, { replace: this.force }, image);
    this.put(this.log, new Uint8Array());
    for (const { file, medium } of drives.flatMap((drive) => this.filesOf(drive)))
      this.put(file, medium.records.length > 0 ? encodeImage(itemsOf(medium.records), this.format) : new Uint8Array());
  }

  put(file: string, bytes: Uint8Array): void {
    writeBytesWhole(path.join(this.folder, file), { replace: this.force }, bytes);
  }
}
