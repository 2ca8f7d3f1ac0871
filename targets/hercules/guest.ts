import type { ConditionCode, Csw } from '../../model/channel/status';
import type { Instructed } from '../target';
import type { HerculesConsole } from './console';
import { ccwIndexAt, PROGRAM_ADDRESS } from './guest-program';
import { MONITOR } from './monitor';

export const ONLY_PATH = 'A';
const FIRST_DEVICE = 0x180;
const TIMER_UNITS_PER_MICROSECOND = 4096n;

const { address, image } = MONITOR;

export function deviceNumber(unit: number): string {
  return (FIRST_DEVICE + unit).toString(16).padStart(4, '0');
}

/** Has the monitor execute an I/O instruction. */
export async function instruct(
  hercules: HerculesConsole,
  routine: 'STARTIO' | 'TESTIO' | 'HALTIO',
  unit: number,
): Promise<Instructed> {
  const storage = await runRoutine(hercules, routine, unit, 0);
  const conditionCode = ((storage.readUInt8(address('LINK')) >> 4) & 3) as ConditionCode;
  return { conditionCode, csws: conditionCode === 1 ? [storedCsw(storage, unit)] : [] };
}

/** Takes one I/O interruption: one that is pending, or with a limit, one that comes in that time. */
export async function takeInterruption(hercules: HerculesConsole, limitSeconds = 0): Promise<Csw | undefined> {
  const storage = await runRoutine(hercules, limitSeconds > 0 ? 'AWAIT' : 'POLL', 0, limitSeconds);
  const device = storage.readUInt16BE(address('IODEVICE'));
  return device === 0 ? undefined : storedCsw(storage, device - FIRST_DEVICE);
}

/** A fresh copy of the monitor each time, so that nothing in the results is left over from before. */
async function runRoutine(
  hercules: HerculesConsole,
  routine: string,
  unit: number,
  limitSeconds: number,
): Promise<Buffer> {
  const storage = Buffer.from(image);
  storage.writeUInt32BE(PROGRAM_ADDRESS, address('CAW'));
  storage.writeUInt16BE(address(routine), address('ROUTINE'));
  storage.writeUInt16BE(FIRST_DEVICE + unit, address('DEVICE'));
  storage.writeBigUInt64BE(BigInt(Math.round(limitSeconds * 1e6)) * TIMER_UNITS_PER_MICROSECOND, address('LIMIT'));
  await hercules.load(0, storage);
  await hercules.runGuest();
  return hercules.save(0, storage.length);
}

function storedCsw(storage: Buffer, unit: number): Csw {
  const csw = storage.subarray(address('CSW'));
  const status = { path: ONLY_PATH, unit, unitStatus: csw.readUInt8(4), channelStatus: csw.readUInt8(5) };
  const ccw = ccwIndexAt(csw.readUIntBE(1, 3));
  return ccw < 0 ? status : { ...status, ccw, residual: csw.readUInt16BE(6) };
}
