import type { TapeFile } from '../../analysis/volumes/survey';
import { fieldOf } from '../../model/host/labels/label';
import { VOLUME_LABEL } from '../../model/host/labels/layouts';
import { plainText } from '../../reports/terminal/plain-text';
import type { Contents } from './contents';
import type { VolumeSummary } from './volume-file';

/** The map as one JSON object, in pieces that each end a line. */
export function* mapJson(
  { format, gzipped, damage, tail }: VolumeSummary,
  contents: Contents,
  ignoreLabels: boolean,
): Generator<string> {
  const { survey, volume, dataSets, outsideLabels } = contents;
  const { blocks, tapeMarks, dataBytes, errorBlocks } = survey;
  const label = ignoreLabels ? undefined : volume.volumeLabel;
  const small = {
    ...{ format, gzipped, blocks, tapeMarks, dataBytes, errorBlocks },
    volume: label && {
      standard: label.standard,
      serial: fieldOf(label, VOLUME_LABEL, 'serial'),
      owner: fieldOf(label, VOLUME_LABEL, 'owner'),
    },
    damage: damage && { offset: damage.offset, block: damage.block, reason: damage.reason },
    tail,
  };
  // The escapes that plainText makes are JSON's own.
  yield `${plainText(JSON.stringify(small, null, 2)).replace(/\n}$/, '')},`;
  if (volume.labelled && !ignoreLabels) yield* list('dataSets', dataSets, ',');
  if (outsideLabels.length > 0 && !ignoreLabels) yield* list('outsideLabels', outsideLabels, ',');
  yield* list('files', everyFile(contents), '\n}');
}

function* list(name: string, items: Iterable<object>, after: string): Generator<string> {
  yield `  "${name}": [`;
  let previous: string | undefined;
  for (const item of items) {
    if (previous) yield `${previous},`;
    previous = `    ${plainText(JSON.stringify(item))}`;
  }
  if (previous) yield previous;
  yield `  ]${after}`;
}

/** What lies before each tape mark, and after the last. */
function* everyFile({ files, survey: { blocks, tapeMarks } }: Contents): Generator<TapeFile> {
  if (blocks + tapeMarks === 0) return;
  for (let number = 1, index = 0; number <= tapeMarks + 1; number++) {
    const file = files.at(index);
    if (file?.number === number) index++;
    yield file?.number === number ? file : { number, blocks: 0, dataBytes: 0, minBlock: 0, maxBlock: 0 };
  }
}
