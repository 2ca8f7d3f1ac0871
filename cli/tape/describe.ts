import { fieldOf } from '../../model/host/labels/label';
import { VOLUME_LABEL } from '../../model/host/labels/layouts';
import { FORMATS } from '../../model/media/images/formats';
import { hasDecDate } from '../../analysis/volumes/label-dates';
import type { Survey } from '../../analysis/volumes/survey';
import type { VolumeReader } from '../../analysis/volumes/volume-reader';
import type { ImageSummary } from './image-file';
import { counted } from './terminal';
import type { Tail, VolumeSummary } from './volume-file';

export function describeImage({ format, gzipped }: ImageSummary, { blocks, tapeMarks, dataBytes }: Survey): string {
  const contents = [counted(blocks, 'block'), counted(tapeMarks, 'tape mark'), counted(dataBytes, 'data byte')];
  return [`${gzipped ? 'gzipped ' : ''}${FORMATS[format].title}`, ...contents].join(', ');
}

export function describeVolume({ labelled, volumeLabel, sections }: VolumeReader): string {
  if (!labelled) return 'no standard labels';
  const dataSets = counted(sections, 'data set');
  if (!volumeLabel) return `no volume label, ${dataSets}`;
  const owner = fieldOf(volumeLabel, VOLUME_LABEL, 'owner').trim();
  const serial = fieldOf(volumeLabel, VOLUME_LABEL, 'serial');
  return `${volumeLabel.standard} volume ${serial}${owner && ` of ${owner}`}, ${dataSets}`;
}

/** What breaks no rule, but a reader should know. */
export function notesOn({ damage, tail }: VolumeSummary, survey: Survey, volume: VolumeReader): string[] {
  const { leftoverBlocks, hasBootBlock, labelled, firstSection, lastSection } = volume;
  const { errorBlocks, firstErrorBlock, privateItems, remainderBytes } = survey;
  const notes: [unknown, string][] = [
    [
      errorBlocks,
      `${counted(errorBlocks, 'block')} flagged as read with an error, the first being block ${firstErrorBlock}`,
    ],
    [privateItems, `${counted(privateItems, 'private record or marker', 'private records or markers')} skipped`],
    [leftoverBlocks, `${counted(leftoverBlocks, 'block')} beyond the end of the labelled volume`],
    [remainderBytes, `${counted(remainderBytes, 'byte')} of the image beyond the end-of-medium marker`],
    [tail, `${tail && describeTail(tail)}`],
    [hasBootBlock, "a boot block lies between VOL1 and HDR1, as on DEC's systems"],
    [
      [firstSection, lastSection].some((section) => section && hasDecDate(section.header1)),
      "a label has a year after 1999 in DEC's form",
    ],
    [
      !labelled && !damage && survey.file,
      `no tape mark follows the last block, so file ${survey.tapeMarks + 1} may be cut short; to extract it, add --partial`,
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => `note: ${note}`);
}

export function describeTail({ bytes, offset }: Tail): string {
  return `${counted(bytes, 'byte')} after the end of the volume, from byte offset ${offset}, that hold no record: filler, or left by an earlier use`;
}
