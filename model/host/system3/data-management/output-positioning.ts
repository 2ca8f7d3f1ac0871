import { fieldOf, type Label, numberOf } from '../../labels/label';
import { LABEL_1 } from '../../labels/layouts';
import { FileCursor, LabelGroup } from './labeled-volume';
import type { TapeFile } from './tape-file';
import {
  checkCreationDate,
  checkExpired,
  requireLabeled,
  requireUnlabeled,
  spaceToUnlabeledFile,
  wrongReel,
} from './volume-checks';

/** Where a file stands in its set of volumes, as label 1 records it. */
export interface Sequence {
  readonly aggregateIdentifier: string;
  readonly volumeSequence: number;
  readonly fileSequence: number;
}

const FIRST = { volumeSequence: 1, fileSequence: 1 };
const LAST_FILE_SEQUENCE = 9999;

export async function positionForUnlabeledOutput(file: TapeFile): Promise<void> {
  const { place = 1 } = file;
  if (place === 'X') return;
  await requireUnlabeled(file);
  if (place > 1) await spaceToUnlabeledFile(file, place);
}

/** Brings the current volume to where the header labels go, once the checks of volume and expiration have passed. */
export async function positionForLabeledOutput(file: TapeFile): Promise<Sequence> {
  const { drive, place } = file;
  const staysPut = place === 'X' && !(await drive.isAtLoadPoint());
  if (!staysPut) await requireLabeled(file);
  const cursor = await FileCursor.from(drive, staysPut ? await trailerBehind(file) : undefined);
  if (typeof place === 'number' && place > 1) await cursor.advanceTo(place);

  const { header, previous } = cursor;
  if (previous?.id === 'EOV1') throw wrongReel(file, 'is full');
  const sequence = previous ? following(previous) : { aggregateIdentifier: drive.serial, ...FIRST };
  if (typeof place === 'number' && place !== sequence.fileSequence) throw wrongReel(file, `has no file ${place - 1}`);
  if (sequence.fileSequence > LAST_FILE_SEQUENCE) {
    throw wrongReel(file, `has file ${LAST_FILE_SEQUENCE}, and label 1 can number no more`);
  }
  if (file.volume === 0) checkCreationDate(file, header);
  if (header) await checkExpired(file.system, drive, header, file.program.step.date);
  await cursor.backUp();
  return sequence;
}

function following(trailer: Label): Sequence {
  return {
    aggregateIdentifier: fieldOf(trailer, LABEL_1, 'aggregateIdentifier'),
    volumeSequence: numberOf(trailer, LABEL_1, 'volumeSequence') ?? 1,
    fileSequence: (numberOf(trailer, LABEL_1, 'fileSequence') ?? 0) + 1,
  };
}

/** Reads again the trailer labels that END-LEAVE left the tape after, and ends where it began. */
async function trailerBehind(file: TapeFile): Promise<Label> {
  await file.drive.control('backspace file', 2);
  await file.drive.control('forward space file');
  const trailer = (await LabelGroup.read(file.drive)).find('EOF1');
  if (!trailer) throw wrongReel(file, 'does not stand at the end of a file');
  return trailer;
}
