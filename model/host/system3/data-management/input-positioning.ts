import { fieldOf, numberOf } from '../../labels/label';
import { LABEL_1 } from '../../labels/layouts';
import { FileCursor, formatsDiffer, type LabelGroup, nameIn } from './labeled-volume';
import type { TapeFile } from './tape-file';
import { checkCreationDate, requireLabeled, requireUnlabeled, spaceToUnlabeledFile, wrongReel } from './volume-checks';

/**
 * Brings the current volume to the file's first data block, and returns the header labels if they are processed.
 * `before` has those of the volume before.
 */
export async function positionForInput(file: TapeFile, before?: LabelGroup): Promise<LabelGroup | undefined> {
  const { labels } = file.reel;
  if (labels === 'standard') return findLabeledFile(file, before);
  if (file.place === 'X') return undefined;
  if (labels === 'BLP') await bypassLabels(file, file.place);
  else {
    await requireUnlabeled(file);
    if (labels === 'NS') await file.drive.control('forward space file');
    else await findUnlabeledFile(file, file.place ?? 1);
  }
  return undefined;
}

async function findLabeledFile(file: TapeFile, before?: LabelGroup): Promise<LabelGroup> {
  const { drive, place } = file;
  const staysPut = place === 'X' && !(await drive.isAtLoadPoint());
  if (!staysPut) await requireLabeled(file);
  const cursor = await FileCursor.from(drive);
  if (typeof place === 'number') await cursor.advanceTo(place);
  const { header, previous } = cursor;
  if (!header) throw wrongReel(file, `has no file ${typeof place === 'number' ? place : file.label}`);
  if (nameIn(header) !== file.label) throw wrongReel(file, `has the file ${nameIn(header)}, not ${file.label}`);
  checkCreationDate(file, header);

  const earlier = before?.find('HDR1');
  // A file that follows the tail of a multivolume file has that volume's sequence number, so it need not be 1.
  const number = numberOf(header, LABEL_1, 'volumeSequence') || 1;
  const wanted = earlier ? (numberOf(earlier, LABEL_1, 'volumeSequence') || 1) + 1 : 1;
  if (!previous && !staysPut && number !== wanted) {
    throw wrongReel(file, `has volume number ${number} of ${file.label}, not ${wanted}`);
  }
  const [aggregate, wantedAggregate] = [header, earlier ?? header].map((label) =>
    fieldOf(label, LABEL_1, 'aggregateIdentifier'),
  );
  if (aggregate !== wantedAggregate) throw wrongReel(file, `continues ${aggregate}, not ${wantedAggregate}`);
  if (formatsDiffer(before?.find('HDR2'), cursor.headers.find('HDR2'))) {
    throw wrongReel(file, 'has another record format than the volume before');
  }
  return cursor.headers;
}

async function findUnlabeledFile(file: TapeFile, number: number): Promise<void> {
  await spaceToUnlabeledFile(file, number);
  if (number === 1) return;
  if (await file.drive.control('forward space block')) throw wrongReel(file, `has no file ${number}`);
  await file.drive.control('backspace block');
}

async function bypassLabels(file: TapeFile, number: number | undefined): Promise<void> {
  await file.drive.control('rewind');
  if (number === undefined) {
    await file.drive.control('forward space file');
    return;
  }
  const cursor = await FileCursor.from(file.drive);
  await cursor.advanceTo(number);
  if (!cursor.header) throw wrongReel(file, `has no file ${number}`);
}
