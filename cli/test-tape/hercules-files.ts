import path from 'node:path';
import { tapeFile } from '../../targets/hercules/tape-file';
import type { UnitAddress } from '../../targets/recorded/script';
import type { Medium } from '../../targets/target';
import { nameOf } from './addresses';
import type { Drive } from './drives';
import type { Shelf } from './shelf';

export const HERCULES_CONFIGURATION = 'hercules.cnf';
/**
 * How often to change tapes for a scenario that judges the status of a mount. Hercules drops that status when its loader
 * is done before Rewind Unload is, which is a matter of chance. More tries would overfill Hyperion's list of 256 tapes.
 */
export const CHANGES_FOR_A_STATUS = 20;
const CHANGER_LIST = 'changer.txt';

/** Hercules takes no less than 2 MB. Its own priorities and timer make it slow and busy. */
const SETTINGS = [
  '# Or ARCHMODE ESA/390',
  'ARCHMODE S/370',
  'MAINSIZE 2',
  'NUMCPU 1',
  'CPUPRIO 0',
  'DEVPRIO 0',
  'TODPRIO 0',
  'TIMERINT 10000',
];

export interface Layout {
  readonly hardware: string;
  readonly ipl: number;
  readonly log: UnitAddress;
  readonly drives: readonly Drive[];
}

/** A configuration file that mounts everything, and the list for Hercules' automatic loader. */
export function writeHerculesFiles(shelf: Shelf, { hardware, ipl, log, drives }: Layout): void {
  const put = (file: string, lines: readonly string[]): void => shelf.put(file, Buffer.from(`${lines.join('\n')}\n`));
  const statement = (address: UnitAddress, tape: string): string =>
    `${nameOf(address).padStart(4, '0')} ${hardware} ${tape}`;
  const statements = drives.flatMap((drive) => {
    const tapes = shelf.filesOf(drive).map(({ file, medium }) => [file, ...optionsFor(medium)].join(' '));
    if (drive.role === 'changer') put(CHANGER_LIST, tapes.map(withLastOptionTwice));
    if (drive.role === 'absent') return [];
    return [statement(drive.address, drive.role === 'changer' ? `@${CHANGER_LIST}` : (tapes[0] ?? '*'))];
  });
  const testTape = statement({ number: ipl }, `"../${path.basename(shelf.testTape)}" ro`);
  put(HERCULES_CONFIGURATION, [...SETTINGS, testTape, statement(log, shelf.log), ...statements]);
}

/** Hyperion's loader drops the last option of each line. */
function withLastOptionTwice(line: string): string {
  return line.replace(/ \S+$/, '$&$&');
}

function optionsFor({ writeProtected, lengthInches }: Medium): readonly string[] {
  return tapeFile({ records: [], writeProtected, lengthInches }, 'aws').options;
}
