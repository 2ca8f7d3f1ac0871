import { fieldOf } from '../../model/host/labels/label';
import { VOLUME_LABEL } from '../../model/host/labels/layouts';
import { FORMATS } from '../../model/media/images/formats';
import type { Survey } from '../../analysis/volumes/survey';
import type { VolumeReader } from '../../analysis/volumes/volume-reader';
import type { ImageSummary } from './image-file';
import { counted } from './terminal';

export function describeImage({ format, gzipped }: ImageSummary, { blocks, tapeMarks, dataBytes }: Survey): string {
  const contents = [counted(blocks, 'block'), counted(tapeMarks, 'tape mark'), counted(dataBytes, 'data byte')];
  return [`${gzipped ? 'gzipped ' : ''}${FORMATS[format].title}`, ...contents].join(', ');
}

export function describeVolume({ labelled, volumeLabel, sections }: VolumeReader): string {
  if (!labelled) return 'no standard labels';
  const dataSets = counted(sections.length, 'data set');
  if (!volumeLabel) return `no volume label, ${dataSets}`;
  const owner = fieldOf(volumeLabel, VOLUME_LABEL, 'owner').trim();
  const serial = fieldOf(volumeLabel, VOLUME_LABEL, 'serial');
  return `${volumeLabel.standard} volume ${serial}${owner && ` of ${owner}`}, ${dataSets}`;
}

/** What breaks no rule, but a reader should know. */
export function notesOn(survey: Survey, { leftoverBlocks }: VolumeReader): string[] {
  const { errorBlocks, firstErrorBlock, privateItems, remainderBytes } = survey;
  const notes: [number, string][] = [
    [
      errorBlocks,
      `${counted(errorBlocks, 'block')} flagged as read with an error, the first being block ${firstErrorBlock}`,
    ],
    [privateItems, `${counted(privateItems, 'private record or marker', 'private records or markers')} skipped`],
    [leftoverBlocks, `${counted(leftoverBlocks, 'block')} beyond the end of the labelled volume`],
    [remainderBytes, `${counted(remainderBytes, 'byte')} of the image beyond the end-of-medium marker`],
  ];
  return notes.filter(([count]) => count > 0).map(([, note]) => `note: ${note}`);
}
