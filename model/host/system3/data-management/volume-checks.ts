import { formatLabelDate, isUnexpired } from '../../labels/dates';
import { fieldOf, type Label } from '../../labels/label';
import { LABEL_1 } from '../../labels/layouts';
import { Halt } from '../halt';
import type { System3 } from '../system';
import type { TapeDrive } from '../tape-drive';
import { nameIn, readVolumeLabel } from './labeled-volume';
import type { TapeFile } from './tape-file';

/** A halt at which the operator may mount another reel and retry. */
export function wrongReel({ drive }: TapeFile, problem: string): Halt {
  return new Halt(`${drive.name} ${problem}`, 'retry');
}

/** Leaves the tape just after VOL1. */
export async function requireLabeled(file: TapeFile): Promise<void> {
  const { drive, standard, reel, volume } = file;
  const label = await readVolumeLabel(drive);
  if (!label) throw wrongReel(file, 'has no volume label');
  if (label.standard !== standard) throw wrongReel(file, `has ${label.standard} labels, not ${standard}`);
  const wanted = reel.serials[volume] ?? drive.serial;
  if (drive.serial !== wanted) throw wrongReel(file, `has volume ${drive.serial}, not ${wanted}`);
}

/** Leaves the tape at load point. */
export async function requireUnlabeled(file: TapeFile): Promise<void> {
  const { drive, reel } = file;
  if (await readVolumeLabel(drive)) throw wrongReel(file, `has a volume label, which REEL-${reel.labels} rules out`);
  await drive.control('rewind');
}

/** From load point to the start of a file. A tape mark may come before the first; an empty file ends the volume. */
export async function spaceToUnlabeledFile(file: TapeFile, number: number): Promise<void> {
  const { drive } = file;
  if (!(await drive.control('forward space block'))) await drive.control('rewind');
  for (let passed = 1; passed < number; passed++) {
    if (await drive.control('forward space block')) throw wrongReel(file, `has no file ${passed}`);
    await drive.control('forward space file');
  }
}

export function checkCreationDate(file: TapeFile, header: Label | undefined): void {
  const { DATE } = file.parameters;
  // The dates are compared without their century, because the DATE parameter has none.
  const created = header && fieldOf(header, LABEL_1, 'created').slice(1);
  const wanted = DATE?.map((date) => formatLabelDate(date).slice(1));
  if (!wanted || wanted.some((day) => day === created)) return;
  throw wrongReel(file, `has ${created ? `a file created on ${created}, and ` : ''}no file created on ${wanted[0]}`);
}

/** Returns if the file has expired, or if the operator lets it be written over all the same. */
export async function checkExpired(system: System3, drive: TapeDrive, header: Label, today: Date): Promise<void> {
  const expires = fieldOf(header, LABEL_1, 'expires');
  if (!isUnexpired(expires, today)) return;
  await system.offer(
    new Halt(`${drive.name} has the unexpired file ${nameIn(header)} (${expires.trim()})`, 'continue'),
  );
}
