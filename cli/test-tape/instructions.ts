import path from 'node:path';
import { oneLine } from '../../reports/terminal/plain-text';
import { decides } from '../../suite/evidence';
import type { Scenario } from '../../suite/scenarios';
import type { Omission } from '../../targets/recorded/itinerary';
import type { UnitAddress } from '../../targets/recorded/script';
import type { Medium } from '../../targets/target';
import { nameOf } from './addresses';
import { type Drive, type Drives, ROLES } from './drives';
import type { Shelf } from './shelf';

/** What to mount where. */
export function mountList(shelf: Shelf, ipl: number | undefined, log: UnitAddress, drives: readonly Drive[]): string[] {
  const row = (unit: string, what: string): string => `  ${unit.padEnd(5)} ${what}`;
  const rowsOf = (drive: Drive): string[] => {
    const [first, ...later] = shelf.filesOf(drive);
    const what = first ? first.file + particulars(first.medium) : drive.role === 'absent' ? 'no unit' : 'no tape';
    return [row(nameOf(drive.address), what), ...laterTapes(later).map((line) => row('', line))];
  };
  const units = [{ address: log, rows: [row(nameOf(log), shelf.log)] }];
  for (const drive of drives) units.push({ address: drive.address, rows: rowsOf(drive) });
  return [
    `Mount these. All but the first are in ${oneLine(shelf.folder + path.sep)}`,
    row(
      ipl === undefined ? 'N' : nameOf({ number: ipl }),
      `${oneLine(shelf.testTape)}, file-protected: IPL from this unit`,
    ),
    ...units.toSorted((one, other) => one.address.number - other.address.number).flatMap(({ rows }) => rows),
  ];
}

/** A changer has some hundreds, so they are given by their numbers. */
function laterTapes(tapes: readonly { file: string; medium: Medium }[]): string[] {
  const last = tapes.at(-1);
  if (!last) return [];
  const numbers = (kind: string): number[] =>
    tapes.flatMap(({ medium }, index) => (particulars(medium) === kind ? [index + 2] : []));
  const kinds = new Set(tapes.map(({ medium }) => particulars(medium)).filter(Boolean));
  return [
    `whenever it unloads, the tape with the next number, up to ${last.file}`,
    ...[...kinds].map((kind) => `numbers ${numbers(kind).join(' ')}${kind}`),
  ];
}

function particulars({ writeProtected, lengthInches }: Medium): string {
  const length = lengthInches === undefined ? '' : `, with the end-of-tape marker at ${lengthInches} inches`;
  return `${writeProtected ? ', file-protected' : ''}${length}`;
}

export interface Prospect {
  readonly level: string;
  readonly scenarios: readonly Scenario[];
  /** The units that they would take, if there were no end of them. */
  readonly wanted: Drives;
}

/** Whether the tape can earn a level, and if not, why. */
export function prospectText(
  { level, scenarios, wanted }: Prospect,
  omitted: ReadonlyMap<Scenario, Omission>,
): string[] {
  const deciding = scenarios.filter(decides).filter((scenario) => !omitted.get(scenario)?.notApplicable);
  const reasons = deciding.flatMap((scenario) => omitted.get(scenario)?.reason ?? []);
  if (reasons.length === 0) return [`${level}: all ${deciding.length} deciding scenarios are on the tape.`];
  const ofUnits = (reason: string): boolean => /too few units|vouches for/.test(reason);
  const units = ROLES.filter((role) => wanted.count(role) > 0).map((role) => `${wanted.count(role)} --${role}`);
  const tally = (reason: string): string => `  ${reasons.filter((each) => each === reason).length}: ${reason}`;
  return [
    `${level} cannot be earned: ${reasons.length} of its ${deciding.length} deciding scenarios are not on the tape.`,
    ...(reasons.some(ofUnits)
      ? [`  ${reasons.filter(ofUnits).length}: too few units. It takes ${units.join(', ')}`]
      : []),
    ...[...new Set(reasons)].filter((reason) => !ofUnits(reason)).map(tally),
  ];
}
