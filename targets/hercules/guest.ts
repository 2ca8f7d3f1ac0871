import type { ConditionCode, Csw } from '../../model/channel/status';
import { ccwIndexAt, type GuestProgram } from '../s370/guest-program';
import { MONITOR } from '../s370/monitor';
import { timerUnits } from '../s370/nucleus';
import type { Instructed } from '../target';
import type { HerculesConsole } from './console';

export const ONLY_PATH = 'A';
const FIRST_DEVICE = 0x180;
/** Storage has two halves, so that one channel program can be loaded while another runs. */
export const HALF_BYTES = 2 * 2 ** 20;

const { address, image } = MONITOR;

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

export interface Started extends Instructed {
  /** The interruptions that followed: the first, and if that had device end, one more that was pending. */
  readonly taken: readonly Csw[];
  /** The program's image afterwards. */
  readonly image: Buffer;
}

/** Loads a program, starts it and awaits its status, with one trip through the console in place of four. */
export async function startAndAwait(
  hercules: HerculesConsole,
  unit: number,
  program: GuestProgram,
  limitSeconds: number,
): Promise<Started> {
  const storage = await runRoutine(
    hercules,
    'STARTRUN',
    { unit, programAddress: program.origin, limitSeconds },
    program.image,
  );
  const conditionCode = conditionCodeIn(storage);
  return {
    conditionCode,
    csws: conditionCode === 1 ? [storedCsw(storage, unit)] : [],
    taken: [interruption(storage, 'FIRSTDEV', 'FIRSTCSW') ?? [], interruption(storage) ?? []].flat(),
    image: storage.subarray(program.origin),
  };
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
  program?: Buffer,
): Promise<Buffer> {
  const storage = program
    ? Buffer.concat([image, Buffer.alloc(programAddress - image.length), program])
    : Buffer.from(image);
  storage.writeUInt32BE(programAddress, address('CAW'));
  storage.writeUInt16BE(address(routine), address('ROUTINE'));
  storage.writeUInt16BE(FIRST_DEVICE + unit, address('DEVICE'));
  storage.writeBigUInt64BE(timerUnits(limitSeconds), address('LIMIT'));
  await hercules.load(0, storage);
  await hercules.runGuest();
  return hercules.save(0, storage.length);
}

function conditionCodeIn(storage: Buffer): ConditionCode {
  return ((storage.readUInt8(address('LINK')) >> 4) & 3) as ConditionCode;
}

function interruption(storage: Buffer, deviceLabel = 'IODEVICE', cswLabel = 'CSW'): Csw | undefined {
  const device = storage.readUInt16BE(address(deviceLabel));
  return device === 0 ? undefined : storedCsw(storage, device - FIRST_DEVICE, cswLabel);
}

function storedCsw(storage: Buffer, unit: number, label = 'CSW'): Csw {
  const csw = storage.subarray(address(label));
  const status = { path: ONLY_PATH, unit, unitStatus: csw.readUInt8(4), channelStatus: csw.readUInt8(5) };
  const ccw = ccwIndexAt(csw.readUIntBE(1, 3) % HALF_BYTES);
  return ccw < 0 ? status : { ...status, ccw, residual: csw.readUInt16BE(6) };
}
