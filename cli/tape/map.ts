import type { TapeFile } from '../../analysis/volumes/survey';
import { ExitStatus } from '../exit-status';
import { Contents, type DataSet } from './contents';
import type { MapOptions } from './definition';
import { describeImage, describeVolume, notesOn } from './describe';
import { statedFormat } from './image-file';
import { mapJson } from './map-json';
import { print, printVerbatim, table, tell } from './terminal';
import { Flaws, readVolume, type VolumeSummary } from './volume-file';

const STATES = { complete: '', continued: 'continues on the next volume', unfinished: 'unfinished: no trailer labels' };

export async function map(file: string, { from, json, ignoreLabels = false }: MapOptions): Promise<ExitStatus> {
  const [contents, flaws] = [new Contents(), new Flaws()];
  const image = await readVolume(file, { stated: statedFormat(from), onFlaw: flaws.note }, (items) => {
    for (const item of items) contents.read(item);
  });
  contents.end();
  await (json
    ? printVerbatim(mapJson(image, contents, ignoreLabels))
    : print(mapText(file, image, contents, ignoreLabels)));

  const flawed = flaws.describe();
  if (flawed) tell(`${file} is damaged at ${flawed}; it can be read forward, and "convert --partial" mends it`);
  if (image.damage) tell(`${file} is damaged, and mapped only up to ${image.damage.message}`);
  return (flawed ?? image.damage) ? ExitStatus.doesNotConform : ExitStatus.allIsWell;
}

function* mapText(file: string, image: VolumeSummary, contents: Contents, ignoreLabels: boolean): Generator<string> {
  const { survey, volume, files, dataSets, outsideLabels } = contents;
  yield `${file}: ${describeImage(image, survey)}`;
  if (!ignoreLabels) yield describeVolume(volume);
  if (volume.labelled && !ignoreLabels) {
    if (dataSets.length > 0) yield* dataSetTable(dataSets);
    if (outsideLabels.length > 0) {
      yield* ['', 'Blocks outside the data sets, by tape file; "extract --ignore-labels --file N" reaches them:'];
      yield* fileTable(outsideLabels, survey.tapeMarks);
    }
  } else if (files.length > 0) yield* fileTable(files, survey.tapeMarks);
  yield* notesOn(image, survey, volume);
}

function* dataSetTable(dataSets: Iterable<DataSet>): Generator<string> {
  const headings = ['File', 'Name', 'Volume', 'Format', 'Record', 'Block', 'Created', 'Expires', 'Blocks', 'Bytes', ''];
  yield '';
  yield* table(headings, dataSets, (set) =>
    [
      ...[set.number, set.name, set.volumeSequence, set.recordFormat, set.recordLength, set.blockLength],
      ...[set.created, set.expires, set.blocks, set.dataBytes, STATES[set.state]],
    ].map((cell) => cell ?? '-'),
  );
}

/** Empty files are left out, and show as a jump in the numbers. */
function* fileTable(files: Iterable<TapeFile>, tapeMarks: number): Generator<string> {
  yield '';
  yield* table(['File', 'Blocks', 'Bytes', 'Shortest', 'Longest', ''], files, (file) => [
    ...[file.number, file.blocks, file.dataBytes, file.minBlock, file.maxBlock],
    file.number > tapeMarks ? 'no tape mark follows' : '',
  ]);
}
