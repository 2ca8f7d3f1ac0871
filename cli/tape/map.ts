import { parseLabelDate } from '../../model/host/labels/dates';
import { fieldOf } from '../../model/host/labels/label';
import { LABEL_1, LABEL_2, VOLUME_LABEL } from '../../model/host/labels/layouts';
import { formatName } from '../../model/host/records/format';
import type { Section } from '../../analysis/volumes/section';
import { Survey, type TapeFile } from '../../analysis/volumes/survey';
import { VolumeReader } from '../../analysis/volumes/volume-reader';
import { plainText } from '../../reports/terminal/plain-text';
import { ExitStatus } from '../exit-status';
import type { MapOptions } from './definition';
import { describeImage, describeVolume, notesOn } from './describe';
import { type ImageSummary, readImage, statedFormat } from './image-file';
import { print, table, tell } from './terminal';

const STATES = { complete: '', continued: 'continues on the next volume', unfinished: 'unfinished: no trailer labels' };

export async function map(file: string, { from, json }: MapOptions): Promise<ExitStatus> {
  const [survey, volume] = [new Survey(), new VolumeReader()];
  const image = await readImage(file, statedFormat(from), (items) => {
    for (const item of items) {
      survey.read(item);
      volume.read(item);
    }
  });
  // The escapes that plainText makes are JSON's own.
  if (json) process.stdout.write(`${plainText(JSON.stringify(asJson(image, survey, volume), null, 2))}\n`);
  else print([`${file}: ${describeImage(image, survey)}`, ...asText(survey, volume), ...notesOn(survey, volume)]);
  if (!image.damage) return ExitStatus.allIsWell;
  tell(`${file} is damaged, and mapped only up to ${image.damage.message}`);
  return ExitStatus.doesNotConform;
}

interface DataSet {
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
  const date = (field: 'created' | 'expires'): string | undefined => isoDate(fieldOf(header1, LABEL_1, field));
  const controlCharacters = header2 ? fieldOf(header2, LABEL_2, 'controlCharacters').replace(/[^AM]/, '') : '';
  return {
    ...{ number, name, fileSequence, volumeSequence },
    recordFormat: format && formatName(format) + controlCharacters,
    recordLength: format?.recordLength,
    blockLength: format?.blockLength,
    ...{ created: date('created'), expires: date('expires'), blocks, dataBytes, state },
  };
}

/** Old systems that still run leave the century blank, and no label is older than 1960. */
function isoDate(field: string): string | undefined {
  return parseLabelDate(field.replace(/^ (?=[0-5])/, '0'))
    ?.toISOString()
    .slice(0, 10);
}

function asJson({ format, gzipped, damage }: ImageSummary, survey: Survey, volume: VolumeReader): object {
  const { blocks, tapeMarks, dataBytes, errorBlocks } = survey;
  const label = volume.volumeLabel;
  return {
    ...{ format, gzipped, blocks, tapeMarks, dataBytes, errorBlocks },
    files: everyFile(survey),
    volume: label && {
      standard: label.standard,
      serial: fieldOf(label, VOLUME_LABEL, 'serial'),
      owner: fieldOf(label, VOLUME_LABEL, 'owner'),
    },
    dataSets: volume.labelled ? volume.sections.map(dataSet) : undefined,
    damage: damage && { offset: damage.offset, block: damage.block, reason: damage.reason },
  };
}

/** What lies before each tape mark, and after the last. */
function everyFile({ files, blocks, tapeMarks }: Survey): TapeFile[] {
  const all = Array.from({ length: blocks + tapeMarks > 0 ? tapeMarks + 1 : 0 }, (_, index) => ({
    ...{ number: index + 1, blocks: 0, dataBytes: 0, minBlock: 0, maxBlock: 0 },
  }));
  for (const file of files) all[file.number - 1] = file;
  return all;
}

function asText(survey: Survey, volume: VolumeReader): string[] {
  const lines = [describeVolume(volume)];
  if (volume.sections.length > 0) return [...lines, '', ...dataSetTable(volume.sections.map(dataSet))];
  return volume.labelled || survey.files.length === 0 ? lines : [...lines, '', ...fileTable(survey)];
}

function dataSetTable(dataSets: readonly DataSet[]): string[] {
  return table(
    ['File', 'Name', 'Volume', 'Format', 'Record', 'Block', 'Created', 'Expires', 'Blocks', 'Bytes', ''],
    dataSets.map((set) =>
      [
        ...[set.number, set.name, set.volumeSequence, set.recordFormat, set.recordLength, set.blockLength],
        ...[set.created, set.expires, set.blocks, set.dataBytes, STATES[set.state]],
      ].map((cell) => cell ?? '-'),
    ),
  );
}

/** Empty files are left out, and show as a jump in the numbers. */
function fileTable({ files, tapeMarks }: Survey): string[] {
  return table(
    ['File', 'Blocks', 'Bytes', 'Shortest', 'Longest', ''],
    files.map(({ number, blocks, dataBytes, minBlock, maxBlock }) => [
      ...[number, blocks, dataBytes, minBlock, maxBlock],
      number > tapeMarks ? 'no tape mark follows' : '',
    ]),
  );
}
