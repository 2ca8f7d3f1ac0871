import type { ConditionCode, Csw } from '../../model/channel/status';
import { ccwIndexAt, type GuestProgram, PROGRAM_ADDRESS } from '../s370/guest-program';
import { MONITOR } from '../s370/monitor';
import { timerUnits } from '../s370/nucleus';
import type { Instructed } from '../target';
import type { HerculesConsole } from './console';

export const ONLY_PATH = 'A';
const FIRST_DEVICE = 0x180;
/** Storage has two halves, so that one channel program can be loaded while another runs. */
export const HALF_BYTES = 2 * 2 ** 20;

const { address, image } = MONITOR;

/** The offsets in an entry of the monitor's list. */
const ENTRY = { caw: 0, device: 4, csw: 8, end: 16 };
/** An empty entry ends the list. */
export const MOST_JOBS = (PROGRAM_ADDRESS - address('LIST')) / ENTRY.end - 1;

/** The monitor's routines for Start I/O, Test I/O, Halt I/O and Halt Device. */
export type Instruction = 'STARTIO' | 'TESTIO' | 'HALTIO' | 'HALTDEV';

export function deviceNumber(unit: number): string {
  return (FIRST_DEVICE + unit).toString(16).padStart(4, '0');
}

/** Has the monitor execute an I/O instruction. */
export async function instruct(
  hercules: HerculesConsole,
  routine: Instruction,
  unit: number,
  programAddress?: number,
): Promise<Instructed> {
  const storage = await runRoutine(hercules, routine, { unit, programAddress });
  const conditionCode = conditionCodeIn(storage);
  return { conditionCode, csws: conditionCode === 1 ? [storedCsw(storage, unit)] : [] };
}

export interface Job {
  readonly unit: number;
  readonly program: GuestProgram;
}

export interface Started extends Job, Instructed {
  /** The interruptions that followed: the first, and if that had device end, one more that was pending. */
  readonly taken: readonly Csw[];
  /** The program's image afterwards. */
  readonly image: Buffer;
}

/**
 * Loads programs, and starts each and awaits its status, with one trip through the console in place of four for each.
 * It stops after one that does not end with a single status. The programs lie in rising order, and are not too many.
 */
export async function startAndAwait(
  hercules: HerculesConsole,
  jobs: readonly Job[],
  limitSeconds: number,
): Promise<Started[]> {
  const storage = await runRoutine(hercules, 'STARTRUN', { limitSeconds }, jobs);
  const results: Started[] = [];
  for (const [index, job] of jobs.entries()) {
    const { unit, program } = job;
    const [cswAddress, image] = [entryAddress(index) + ENTRY.csw, storage.subarray(program.origin)];
    if (storage.readUInt32BE(cswAddress) !== 0) {
      results.push({ ...job, conditionCode: 0, csws: [], taken: [storedCsw(storage, unit, cswAddress)], image });
      continue;
    }
    const conditionCode = conditionCodeIn(storage);
    const taken = [interruption(storage, 'FIRSTDEV', 'FIRSTCSW') ?? [], interruption(storage) ?? []].flat();
    return [
      ...results,
      { ...job, conditionCode, csws: conditionCode === 1 ? [storedCsw(storage, unit)] : [], taken, image },
    ];
  }
  throw hercules.error("overwrote the monitor's list of programs");
}

/** Takes one I/O interruption: one that is pending, or with a limit, one that comes in that time. */
export async function takeInterruption(hercules: HerculesConsole, limitSeconds = 0): Promise<Csw | undefined> {
  return interruption(await runRoutine(hercules, limitSeconds > 0 ? 'AWAIT' : 'POLL', { limitSeconds }));
}

/** By Test Channel, which leaves the interruption where it is. */
export async function interruptionIsPending(hercules: HerculesConsole): Promise<boolean> {
  return conditionCodeIn(await runRoutine(hercules, 'TESTCH', {})) === 1;
}

/** Lets the CPU wait with I/O interruptions masked. */
export async function pause(hercules: HerculesConsole, seconds: number): Promise<void> {
  await runRoutine(hercules, 'PAUSE', { limitSeconds: seconds });
}

/** A fresh copy of the monitor each time, so that nothing in the results is left over from before. */
async function runRoutine(
  hercules: HerculesConsole,
  routine: string,
  { unit = 0, programAddress = 0, limitSeconds = 0 },
  jobs: readonly Job[] = [],
): Promise<Buffer> {
  const last = jobs.at(-1)?.program;
  const storage = Buffer.concat([image], last ? last.origin + last.image.length : image.length);
  for (const [index, job] of jobs.entries()) {
    storage.writeUInt32BE(job.program.origin, entryAddress(index) + ENTRY.caw);
    storage.writeUInt16BE(FIRST_DEVICE + job.unit, entryAddress(index) + ENTRY.device);
    storage.set(job.program.image, job.program.origin);
  }
  storage.writeUInt32BE(programAddress, address('CAW'));
  storage.writeUInt16BE(address(routine), address('ROUTINE'));
  storage.writeUInt16BE(FIRST_DEVICE + unit, address('DEVICE'));
  storage.writeBigUInt64BE(timerUnits(limitSeconds), address('LIMIT'));
  await hercules.load(0, storage);
  await hercules.runGuest();
  return hercules.save(0, storage.length);
}

function entryAddress(index: number): number {
  return address('LIST') + index * ENTRY.end;
}

function conditionCodeIn(storage: Buffer): ConditionCode {
  return ((storage.readUInt8(address('LINK')) >> 4) & 3) as ConditionCode;
}

function interruption(storage: Buffer, deviceLabel = 'IODEVICE', cswLabel = 'CSW'): Csw | undefined {
  const device = storage.readUInt16BE(address(deviceLabel));
  return device === 0 ? undefined : storedCsw(storage, device - FIRST_DEVICE, address(cswLabel));
}

function storedCsw(storage: Buffer, unit: number, cswAddress = address('CSW')): Csw {
  const csw = storage.subarray(cswAddress);
  const status = { path: ONLY_PATH, unit, unitStatus: csw.readUInt8(4), channelStatus: csw.readUInt8(5) };
  const ccw = ccwIndexAt(csw.readUIntBE(1, 3) % HALF_BYTES);
  return ccw < 0 ? status : { ...status, ccw, residual: csw.readUInt16BE(6) };
}
