import { createHash } from 'node:crypto';
import { UnitStatus } from '../../model/channel/status';
import type { TapeRecord } from '../../model/media/medium';
import type { Errand } from '../../targets/recorded/itinerary';
import { LABEL_BYTES } from '../../targets/s370/test-tape/layout';
import type { Ccw, Medium } from '../../targets/target';
import { alone, Command, mayWrite } from './commands';
import { LARGEST_COUNT } from './needs';
import type { Tenure } from './tenures';

/** An errand that has yet to be given its unit. */
export type Task = Omit<Errand, 'drive'>;

/** As often as any step tries for the end of a short tape. */
export const MOST_REPEATS = 450;

const DECOY_TEXT = 'THIS TAPE IS SCRATCH. '.repeat(4);
const FILL = 0xee;
const FILLER_BYTES = 16_000;
/** Set-up avoids command chaining, which may be what is broken, unless a tape has so many records. */
const CHAINS = { fromRecords: 1000, mostBytes: 0x8000 };

/** If Sense stores nothing, the filling says "intervention required". */
export const SENSE: readonly Ccw[] = [
  { command: Command.sense, count: 32, data: Buffer.alloc(32, FILL), suppressLength: true },
];
const CLEAR_SENSE: Task = { program: SENSE, tidies: true };
export const REWIND: Task = { program: alone(Command.rewind) };

/** Some scenarios write a volume label, at which the next run of the tape would stop. */
export const WIPING: readonly Task[] = [REWIND, ...writing([{ tapeMark: true }]), REWIND];

/** From load point: writes a scenario's records on a scratch tape, and reads them back. */
export function making(records: readonly TapeRecord[]): Task[] {
  const all = [...records, decoyAfter(records)];
  return [...writing(all), REWIND, ...reading(all), REWIND];
}

/** From load point: shows that a tape which the user mounted has the right records, and the right protection. */
export function checking(medium: Medium, tenure: Tenure): Task[] {
  return [...readingBack(medium), ...tryingProtection(medium, tenure), REWIND];
}

export function readingBack({ records }: Medium): Task[] {
  if (records.length === 0) return [{ program: alone(Command.read, LABEL_BYTES), finds: 'nothing' }, CLEAR_SENSE];
  // A block that no single CCW can read is left to the scenario, which is about whether the device can.
  const long = records.findIndex((record) => bytesOf(record) > LARGEST_COUNT);
  return reading(long < 0 ? records : records.slice(0, long));
}

/** Writes until the tape shows that it is short. The data is such that no image format can pack it. */
export function reachingTheEnd(): Task[] {
  const data = createHash('shake256', { outputLength: FILLER_BYTES }).digest();
  const program = chained([{ command: Command.write, count: data.length, data }]);
  const repeat = { untilStatus: UnitStatus.unitCheck | UnitStatus.unitException, times: MOST_REPEATS };
  return [REWIND, { program, repeat }, CLEAR_SENSE, REWIND];
}

/**
 * One wrong sign is the device's fault, but if Sense and a write-type command both belie the mount, it may be the
 * user's. Erase Gap is tried only if Sense does, and beyond the last record, where it destroys nothing.
 */
function tryingProtection({ writeProtected, records }: Medium, { commands }: Tenure): Task[] {
  const matters = mayWrite(commands) || commands.has(Command.sense);
  if (!matters || records.some((record) => bytesOf(record) > LARGEST_COUNT)) return [];
  const trial: Task = { program: alone(Command.eraseGap), onlyIf: writeProtected ? 'writable' : 'protected' };
  return [CLEAR_SENSE, trial, CLEAR_SENSE];
}

/**
 * One more block, beyond where the scenario goes. It is the last to pass through the device's buffer, and as long as
 * any other, so a Read that does nothing cannot pass on data that the set-up left there.
 */
function decoyAfter(records: readonly TapeRecord[]): TapeRecord {
  const longest = records.reduce((most, record) => Math.max(most, bytesOf(record)), DECOY_TEXT.length);
  return { data: Buffer.alloc(longest, DECOY_TEXT) };
}

function writing(records: readonly TapeRecord[]): Task[] {
  const ccwFor = (record: TapeRecord): Ccw =>
    'data' in record
      ? { command: Command.write, count: record.data.length, data: record.data }
      : { command: Command.writeTapeMark, count: 1 };
  return batchesOf(records).map((batch) => ({ program: chained(batch.map(ccwFor)) }));
}

function reading(records: readonly TapeRecord[]): Task[] {
  const ccwFor = (record: TapeRecord): Ccw => {
    const count = Math.min(LARGEST_COUNT, Math.max(LABEL_BYTES, bytesOf(record)) + 1);
    return { command: Command.read, count, data: new Uint8Array(count).fill(FILL) };
  };
  return batchesOf(records).map((batch) => ({ program: chained(batch.map(ccwFor)), finds: batch }));
}

function chained(ccws: readonly Ccw[]): Ccw[] {
  return ccws.map((ccw, index) => ({
    ...ccw,
    suppressLength: true,
    ...(index < ccws.length - 1 && { chainCommand: true }),
  }));
}

/** A tape mark ends a chain that reads it, and so ends a batch. */
function batchesOf(records: readonly TapeRecord[]): TapeRecord[][] {
  const batches: TapeRecord[][] = [];
  let room = 0;
  for (const record of records) {
    if (records.length < CHAINS.fromRecords || room <= 0) {
      batches.push([]);
      room = CHAINS.mostBytes;
    }
    batches.at(-1)?.push(record);
    room = 'data' in record ? room - bytesOf(record) - 8 : 0;
  }
  return batches;
}

function bytesOf(record: TapeRecord): number {
  return 'data' in record ? record.data.length : 0;
}
