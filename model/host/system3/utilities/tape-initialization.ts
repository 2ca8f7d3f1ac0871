import type { TapeRecord } from '../../../media/medium';
import { CODE_OF, DUMMY_HEADER, formatLabel } from '../../labels/label';
import { OPEN_TO_ALL, VOLUME_LABEL } from '../../labels/layouts';
import { FileCursor, readVolumeLabel } from '../data-management/labeled-volume';
import { checkExpired } from '../data-management/volume-checks';
import { Halt } from '../halt';
import type { JobStep } from '../ocl/job';
import type { VolStatement } from '../ocl/vol-statement';
import type { System3 } from '../system';
import type { TapeDrive } from '../tape-drive';
import { printable } from './printable';

/** $TINIT. It takes the VOL statements in order, and leaves each tape at load point. */
export async function initializeTapes(system: System3, { volumes, date }: JobStep): Promise<void> {
  const release = await system.allocate(volumes.map(({ UNIT }) => UNIT));
  try {
    for (const volume of volumes) {
      const { UNIT, TYPE = 'CHECK', FILES = 1 } = volume;
      const drive = system.drive(UNIT, volume);
      await system.retrying(() => drive.requireReady(TYPE === 'DISPLAY' ? 'input' : 'output'));
      if (TYPE === 'CHECK') await check(system, drive, date);
      if (TYPE === 'DISPLAY') await display(system, drive, FILES);
      else await initialize(drive, volume);
      await drive.control('rewind');
    }
  } finally {
    release();
  }
}

/** All that an initialized tape holds. */
export function initialRecords({ REEL: serial, ASCII, ID: owner = '' }: VolStatement): TapeRecord[] {
  if (serial === 'NL') return [{ tapeMark: true }, { tapeMark: true }];
  const standard = ASCII === 'YES' ? 'ANSI' : 'IBM';
  const fields = { serial, security: OPEN_TO_ALL[standard], owner, labelVersion: 1 };
  return [
    { data: formatLabel(standard, 'VOL1', VOLUME_LABEL, fields) },
    { data: CODE_OF[standard].encode(DUMMY_HEADER) },
    { tapeMark: true },
  ];
}

async function initialize(drive: TapeDrive, volume: VolStatement): Promise<void> {
  await drive.control('rewind');
  for (const record of initialRecords(volume)) {
    await ('data' in record ? drive.writeLabel(record.data) : drive.control('write tape mark'));
  }
}

async function check(system: System3, drive: TapeDrive, today: Date): Promise<void> {
  if (!(await readVolumeLabel(drive))) {
    await system.offer(new Halt(`${drive.name} has no volume label`, 'continue'));
    return;
  }
  const cursor = await FileCursor.from(drive);
  while (cursor.header) {
    await checkExpired(system, drive, cursor.header, today);
    if (!system.model.multifile) return;
    await cursor.advance();
  }
}

async function display({ print }: System3, drive: TapeDrive, files: number): Promise<void> {
  const volumeLabel = await readVolumeLabel(drive);
  if (!volumeLabel) return print(`${drive.name} HAS NO VOLUME LABEL`);
  const show = (text: string): void => print(`${drive.name} ${printable(text).trimEnd()}`);
  show(volumeLabel.text);
  const cursor = await FileCursor.from(drive);
  for (let shown = 1; cursor.header; shown++) {
    for (const { text } of cursor.headers.labels) show(text);
    if (shown === files) return;
    await cursor.advance();
  }
}
