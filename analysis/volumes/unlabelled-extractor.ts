import type { Block, ImageItem } from '../../model/media/images/item';
import type { FileReading } from './checker';
import { type Extraction, type Extractor, FLAGGED } from './extraction';
import { RecordReader } from './record-reader';
import { castsDoubtOnData, type Complain } from './rules';

/** Goes by the tape marks. A volume that ends with data and a single mark continues on the next. */
export class UnlabelledExtractor implements Extractor {
  state: Extractor['state'] = 'seeking';
  files = 0;
  /** A file that a mark has ended is not over until something follows on the same volume. */
  private place: 'betweenFiles' | 'inFile' | 'afterMark' | 'loadPoint' = 'betweenFiles';
  private blocks = 0;
  private reading?: FileReading;
  private records?: RecordReader;

  constructor(private readonly extraction: Extraction) {}

  beginVolume(): void {
    if (this.place !== 'betweenFiles') this.place = 'loadPoint';
  }

  read(item: ImageItem): void {
    if (item.kind !== 'block' && item.kind !== 'tapeMark') return;
    const { place } = this;
    if (place === 'afterMark') this.endFile();
    if (place === 'afterMark' || place === 'betweenFiles') this.beginFile();
    if (item.kind === 'block') return this.block(item);
    // A later volume may begin with a tape mark, which is ignored.
    if (place === 'loadPoint') this.place = 'inFile';
    else if (this.blocks === 0) this.endFile();
    else {
      this.place = 'afterMark';
      if (this.state === 'reading') this.state = 'interrupted';
    }
  }

  endVolume(): void {
    if (this.state !== 'reading') return;
    this.extraction.doubt(`the image stops inside file ${this.files}, with no tape mark after its last block`);
  }

  end(): void {
    if (this.state === 'interrupted') this.endFile();
  }

  private beginFile(): void {
    this.blocks = 0;
    if (++this.files !== this.extraction.wanted) return;
    this.state = 'reading';
    this.reading = this.extraction.open();
    this.records = this.reading.format && new RecordReader(this.reading.format, this.reading.record);
  }

  private block(block: Block): void {
    this.place = 'inFile';
    this.blocks++;
    if (!this.reading) return;
    this.state = 'reading';
    if (block.error) this.doubtBlock(FLAGGED);
    this.reading.block?.(block);
    this.records?.add(block.data, this.complain);
  }

  private endFile(): void {
    this.place = 'betweenFiles';
    if (!this.reading) return;
    this.records?.end(this.complain);
    [this.state, this.reading] = ['done', undefined];
  }

  private readonly complain: Complain = (rule, detail) => {
    if (castsDoubtOnData(rule)) this.doubtBlock(detail);
  };

  private doubtBlock(reason: string): void {
    this.extraction.doubt(`file ${this.files}, data block ${this.blocks}: ${reason}`);
  }
}
