import { createHash } from 'node:crypto';
import { isInput } from '../../model/channel/ccw';
import { commandName, UNNAMED_COMMAND } from '../../suite/command-names';
import { hexByte } from '../../suite/hex';
import type { Omission } from '../../targets/recorded/itinerary';
import { fitsInStorage } from '../../targets/recorded/script';
import type { Configuration, Medium } from '../../targets/target';
import { Command, isModeSet, LASTING_ON_A_3480 } from './commands';
import type { Want } from './drives';
import type { Rehearsal } from './rehearsal';
import { type Tenure, tenuresOf, unitsChanged, unloads } from './tenures';

/** What the user says that the subsystem is. A tape cannot find that out without trusting it. */
export interface Identity {
  readonly hardware: string;
  readonly model?: string;
  readonly features?: readonly string[];
}

/** What a scenario needs of the test tape, and what it does to the scenarios after it. */
export interface Needs extends Rehearsal {
  /** For each request, the tenure that it falls in. */
  readonly tenures: readonly (Tenure | undefined)[];
  readonly wants: ReadonlyMap<Tenure, Want>;
  /** It leaves a mode or a path group behind in the control, so it runs after those that do not. */
  readonly leavesState: boolean;
  /** It leaves something behind in the changer, which can then serve no other such scenario. */
  readonly spoilsChanger: boolean;
  /** It issues a code that the manual does not define, which may jam a control, and nothing stops it from running last. */
  readonly triesUndefinedCode: boolean;
  readonly commands: ReadonlySet<number>;
}

export const SCRATCH: Want = { role: 'scratch', key: 'scratch', supplied: { records: [] }, made: true };
export const LARGEST_COUNT = 0xffff;
/** Every control of ours answers for at least so many addresses. */
const ADDRESSES_OF_A_CONTROL = 8;
const NO_OPERATION = 0x03;

/** What it takes to put a scenario faithfully, or why no test tape can. */
export function needsOf(rehearsal: Rehearsal, identity: Identity): Needs | Omission {
  for (const [index, request] of rehearsal.requests.entries()) {
    const omission = request.name === 'configure' ? unlike(request.configuration, identity) : undefined;
    if (request.name === 'configure' && omission?.notApplicable && index > 0) {
      // The scenario's background has set up an ordinary subsystem first, so the tape must still answer that much.
      const needs = needsOf({ ...rehearsal, requests: rehearsal.requests.slice(0, index) }, identity);
      if ('reason' in needs) return needs;
      return { ...needs, requests: [...needs.requests, { ...request, notApplicable: omission.reason }] };
    }
    if (omission) return omission;
    if (request.name === 'start' && !fitsInStorage(request.program))
      return { reason: 'its channel program is too large for a megabyte of storage' };
    if (request.name === 'mount' && (request.medium.recording || request.medium.gapInches !== undefined))
      return { reason: 'a test tape cannot choose how a tape was recorded' };
  }
  const tenures = tenuresOf(rehearsal);
  const distinct = [...new Set(tenures)].filter((tenure) => tenure !== undefined);
  const commands = new Set(distinct.flatMap((tenure) => [...tenure.commands]));
  const lasting = identity.hardware === '3480' && LASTING_ON_A_3480.some((command) => commands.has(command));
  const changed = unitsChanged(rehearsal, distinct, identity.hardware);
  if (changed.size > 1) return { reason: 'it changes the tapes of more than one unit' };
  if (distinct.some(({ absent, unit }) => absent && unit >= ADDRESSES_OF_A_CONTROL))
    return { reason: 'it addresses a unit outside the tape control' };
  if (distinct.some((tenure) => tenure.absent && ![...tenure.commands].every(isHarmless)))
    return { reason: 'it could write on whatever is at an address that should have no unit' };

  const wantOf = (tenure: Tenure): Want =>
    changed.has(tenure.unit) && tenure.medium && !unloads(tenure)
      ? { role: 'changer', key: 'changer', supplied: { records: [] } }
      : wantFor(tenure, lasting || vouchesForRead(rehearsal));
  return {
    ...rehearsal,
    tenures,
    wants: new Map(distinct.map((tenure) => [tenure, wantOf(tenure)])),
    leavesState: identity.hardware === '3480' ? lasting : [...commands].some(isModeSet),
    spoilsChanger: lasting && changed.size > 0,
    triesUndefinedCode:
      !lasting &&
      changed.size === 0 &&
      [...commands].some((code) => commandName(code, identity.hardware) === UNNAMED_COMMAND),
    commands,
  };
}

/** Such a scenario gets a tape that we supply. On one that Write had made, its failure could be either command's. */
export function vouchesForRead({ scenario }: Rehearsal): boolean {
  return scenario.vouchesFor.includes(hexByte(Command.read));
}

function hasLongBlock({ records }: Medium): boolean {
  return records.some((record) => 'data' in record && record.data.length > LARGEST_COUNT);
}

function isHarmless(command: number): boolean {
  return isInput(command) || command === NO_OPERATION || command === Command.rewind;
}

/**
 * To save units, tenures share one where they can: a protected tape serves all that want its records, and a scratch tape
 * is rewritten for each. A tenure gets a unit to itself, with a tape that we supply, if it spoils the unit for others or
 * if Write cannot make its tape. `untouched` asks for a unit that nothing else has used.
 */
function wantFor(tenure: Tenure, untouched: boolean): Want {
  const { unit, medium, absent, searchesBlankTape } = tenure;
  if (absent) return { role: 'absent', key: 'absent' };
  if (!medium) return { role: 'empty', ...(!untouched && { key: `empty ${unit}` }) };
  const { writeProtected, lengthInches } = medium;
  const role = writeProtected ? 'protected' : lengthInches === undefined ? 'spare' : 'short';
  if (untouched || unloads(tenure)) return { role, supplied: medium };
  if (writeProtected) return { role, key: `protected ${unit} ${digestOf(medium)}`, supplied: medium };
  if (searchesBlankTape || hasLongBlock(medium)) return { role, supplied: medium };
  if (role === 'spare' && unit === 0) return SCRATCH;
  return { role, key: `${role} ${unit} ${lengthInches}`, supplied: { records: [], lengthInches }, made: true };
}

function digestOf({ records, lengthInches }: Medium): string {
  const hash = createHash('sha256').update(`${lengthInches}`);
  for (const record of records)
    if ('data' in record) hash.update(`block of ${record.data.length}:`).update(record.data);
    else hash.update('tape mark');
  return hash.digest('hex');
}

/** Why a configuration is not that of the subsystem, or may not be. */
function unlike(configuration: Configuration, identity: Identity): Omission | undefined {
  const parts = [configuration, ...configuration.units];
  const models = parts.flatMap(({ model }) => model ?? []);
  const features = parts.flatMap((part) => part.features ?? []);
  const otherModel = identity.model && models.find((model) => model !== identity.model);
  const lacking = identity.features && features.find((feature) => !identity.features?.includes(feature));
  if (otherModel) return { reason: `the subsystem is not a Model ${otherModel}`, notApplicable: true };
  if (lacking) return { reason: `the subsystem lacks the feature ${lacking}`, notApplicable: true };
  if (models.length > 0 && !identity.model) return { reason: 'the test tape was made without --model' };
  if (features.length > 0 && !identity.features) return { reason: 'the test tape was made without --features' };
  return configuration.settings ? { reason: 'a test tape cannot make settings' } : undefined;
}
