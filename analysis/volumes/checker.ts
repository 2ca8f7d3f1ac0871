import type { RecordSink } from '../../model/host/records/deblocker';
import type { RecordFormat } from '../../model/host/records/format';
import { checkCode, checkHeaders, checkTrailers, checkVolumeLabel } from './label-rules';
import { RecordReader } from './record-reader';
import type { Complain, Rule } from './rules';
import type { Section } from './section';
import { VolumeReader } from './volume-reader';
import type { Block, ImageItem } from '../../model/media/images/item';

export interface Breach {
  readonly rule: Rule;
  readonly detail: string;
  readonly section?: Section;
  /** Among the section's data blocks, from 1. */
  readonly block?: number;
}

/** How the data of one file is to be read. */
export interface FileReading {
  /** Without one, the blocks are not looked into. */
  readonly format?: RecordFormat;
  readonly record?: RecordSink;
  block?(block: Block): void;
}

export interface CheckObserver {
  breach(breach: Breach): void;
  /** By default, in the format that its labels give. */
  begin?(section: Section): FileReading;
  end?(section: Section): void;
}

/** Holds a volume to the label and record rules. Given the volume before, it follows a file from that one to this. */
export class VolumeChecker {
  readonly volume = new VolumeReader({
    begin: (section) => this.begin(section),
    block: (block) => this.block(block),
    end: (section) => this.endSection(section),
    breach: (rule, detail, section) => this.observer.breach({ rule, detail, section }),
  });
  private section?: Section;
  private reading?: FileReading;
  private records?: RecordReader;

  constructor(
    private readonly observer: CheckObserver,
    private readonly earlier?: VolumeChecker,
  ) {}

  read(item: ImageItem): void {
    const { volume } = this;
    volume.read(item);
    if (volume.blocks === 1 && item.kind === 'block' && volume.volumeLabel) {
      checkVolumeLabel(volume.volumeLabel, this.complaintsOf(undefined));
    }
  }

  end(): void {
    this.volume.end();
  }

  private begin(section: Section): void {
    checkHeaders(section, this.section, this.complaintsOf(section));
    this.section = section;
    this.reading = this.observer.begin?.(section) ?? { format: section.format };
    const { format, record } = this.reading;
    const { earlier } = this;
    if (earlier?.section && section.continues(earlier.section)) this.records = earlier.records;
    else
      this.records = format && new RecordReader(format, record, section.number === 1 && section.volumeSequence !== 1);
  }

  private block(block: Block): void {
    this.reading?.block?.(block);
    this.records?.add(block.data, this.complainOfBlock);
  }

  private endSection(section: Section): void {
    const complain = this.complaintsOf(section);
    checkCode([...section.headers, ...section.trailers], this.volume.volumeLabel ?? section.header1, complain);
    checkTrailers(section, complain);
    if (section.state === 'complete') this.records?.end(complain);
    this.observer.end?.(section);
  }

  private complaintsOf(section: Section | undefined): Complain {
    return (rule, detail) => this.observer.breach({ rule, detail, section });
  }

  private readonly complainOfBlock: Complain = (rule, detail) => {
    this.observer.breach({ rule, detail, section: this.section, block: this.section?.blocks });
  };
}

export function describeSection({ number, name }: Section): string {
  return `data set ${number}${name && ` (${name})`}`;
}

/** Where, and what. */
export function describeBreach({ section, block, detail }: Breach): string {
  if (!section) return detail;
  return `${describeSection(section)}${block === undefined ? '' : `, data block ${block}`}: ${detail}`;
}
