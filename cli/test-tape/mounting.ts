import type { TapeRecord } from '../../model/media/medium';
import type { Errand } from '../../targets/recorded/itinerary';
import type { Ccw, Medium } from '../../targets/target';
import { alone, Command } from './commands';
import type { Drive } from './drives';
import { hasLongBlock, LARGEST_COUNT } from './needs';

export type Task = Omit<Errand, 'drive'>;

const DECOY_TEXT = 'THIS TAPE IS SCRATCH. '.repeat(4);
const FILL = 0xee;
/** If Sense stores nothing, the filling says "intervention required". */
const SENSE: readonly Ccw[] = [
  { command: Command.sense, count: 32, data: Buffer.alloc(32, FILL), suppressLength: true },
];
const REWIND: Task = { program: alone(Command.rewind) };
/** Only so many records are worth the risk that command chaining is broken. */
const CHAINS = { fromRecords: 1000, mostBytes: 0x8000 };

/** What stands for the operator. `first` is issued at load point, before anything is written. */
export function mounting(drive: Drive, medium: Medium, trusted: boolean, first: readonly Task[]): Task[] {
  if (drive.role === 'changer') return [...first, ...CHANGE];
  if (drive.made) {
    const records = [...medium.records, decoyAfter(medium.records)];
    return [REWIND, ...first, ...writing(records), REWIND, ...reading(records), REWIND];
  }
  if (trusted || hasLongBlock(medium)) return [...first];
  return [REWIND, ...(medium.records.length > 0 ? reading(medium.records) : BLANK), REWIND, ...first];
}

/** Some scenarios write a volume label, at which the next run of the tape would stop. */
export const WIPING: readonly Task[] = [REWIND, ...writing([{ tapeMark: true }]), REWIND];

const CHANGE: readonly Task[] = [
  { program: alone(Command.rewindUnload), change: 'unload' },
  { program: SENSE, change: 'await' },
  { program: SENSE, change: 'settle' },
];

const BLANK: readonly Task[] = [
  { program: alone(Command.read), finds: 'nothing' },
  { program: SENSE, tidies: true },
];

/**
 * Follows a scenario's records, where the model never gets so far. It is the last block to pass through the device's
 * buffer, and as long as any, so that no command can pass by what the set-up left there.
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
    const count = Math.min(LARGEST_COUNT, bytesOf(record) + 1);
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
