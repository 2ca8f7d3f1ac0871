import { dateIn } from '../../analysis/volumes/label-dates';
import type { Section } from '../../analysis/volumes/section';
import { Survey, type TapeFile } from '../../analysis/volumes/survey';
import { VolumeReader } from '../../analysis/volumes/volume-reader';
import { fieldOf } from '../../model/host/labels/label';
import { LABEL_2 } from '../../model/host/labels/layouts';
import { formatName } from '../../model/host/records/format';
import type { ImageItem } from '../../model/media/images/item';
import { PagedList } from '../paged-list';

/** What an image holds, by its tape marks and by its labels. */
export class Contents {
  /** Those that have blocks. */
  readonly files = new PagedList<TapeFile>();
  readonly dataSets = new PagedList<DataSet>();
  /** Of a labelled volume: the blocks of each tape file that are neither labels nor part of a data set. */
  readonly outsideLabels = new PagedList<TapeFile>();
  readonly survey = new Survey((file) => this.files.push(file));
  readonly volume = new VolumeReader({
    end: (section) => this.dataSets.push(dataSet(section)),
    stray: (block) => this.strays.read(block),
  });
  private readonly strays = new Survey((file) => this.outsideLabels.push(file));

  read(item: ImageItem): void {
    this.survey.read(item);
    this.volume.read(item);
    if (item.kind === 'tapeMark') this.strays.read(item);
  }

  end(): void {
    for (const reader of [this.survey, this.volume, this.strays]) reader.end();
  }
}

export interface DataSet {
  readonly number: number;
  readonly name: string;
  readonly fileSequence?: number;
  readonly volumeSequence?: number;
  readonly recordFormat?: string;
  readonly recordLength?: number;
  readonly blockLength?: number;
  readonly created?: string;
  readonly expires?: string;
  readonly blocks: number;
  readonly dataBytes: number;
  readonly state: Section['state'];
}

function dataSet(section: Section): DataSet {
  const { number, name, fileSequence, volumeSequence, header1, header2, format, blocks, dataBytes, state } = section;
  const controlCharacters = header2 ? fieldOf(header2, LABEL_2, 'controlCharacters').replace(/[^AM]/, '') : '';
  return {
    ...{ number, name, fileSequence, volumeSequence },
    recordFormat: format && formatName(format) + controlCharacters,
    recordLength: format?.recordLength,
    blockLength: format?.blockLength,
    ...{ created: dateIn(header1, 'created'), expires: dateIn(header1, 'expires'), blocks, dataBytes, state },
  };
}
