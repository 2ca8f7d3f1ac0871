/** The sense bits that belong to a unit check. The others show the state of the drive. */
export type CheckBit =
  | 'command reject'
  | 'bus out check'
  | 'equipment check'
  | 'data check'
  | 'overrun'
  | 'unit check timing'
  | 'assigned elsewhere'
  | 'locate block function failed'
  | 'out of sequence record'
  | 'not capable'
  | 'block ID positioning indicator';

/** The reason for a unit check, as the next Sense will tell it. */
export interface Check {
  readonly erpa: number;
  readonly bits: readonly CheckBit[];
  readonly format: number;
  /** For a deferred unit check, the path whose work met the error. Sense bit 2.4 names its control unit. */
  readonly detectedOn?: string;
}

export const Format = { forcedLogging: 0x19, error: 0x20, log: 0x21 } as const;

function check(erpa: number, ...bits: CheckBit[]): Check {
  return { erpa, bits, format: Format.error };
}

export function withBit(plain: Check, bit: CheckBit): Check {
  return { ...plain, bits: [...plain.bits, bit] };
}

/** Sets sense bit 2.7: the tape has passed the failing block, so the block ID is off by one (Chapter 4). */
export function offByOne(plain: Check): Check {
  return withBit(plain, 'block ID positioning indicator');
}

// Figure 5.
export const nonError = check(0x00);
export const dataStreamingNotOperational = check(0x21);
export const pathEquipmentCheck = check(0x22, 'equipment check');
export const readDataCheck = check(0x23, 'data check');
export const loadDisplayCheck = check(0x24, 'equipment check');
export const writeDataCheck = check(0x25, 'data check');
export const readOpposite = check(0x26, 'data check');
export const commandReject = check(0x27, 'command reject');
export const writeIdMarkCheck = check(0x28, 'data check');
export const logOverflow: Check = { ...check(0x2a, 'unit check timing'), format: Format.log };
export const logPresent: Check = { ...check(0x2b), format: Format.log };
export const permanentEquipmentCheck = check(0x2c, 'equipment check');
export const eraseFailure = check(0x2d, 'equipment check');
export const notCapable = check(0x2e, 'not capable');
export const fileProtected = check(0x30, 'command reject');
export const tapeVoid = check(0x31, 'data check');
export const loadAssistance = check(0x32);
export const loadFailure = check(0x33);
export const manualUnload = check(0x34);
export const driveEquipmentCheck = check(0x35, 'equipment check');
export const patchLoadFailure = check(0x36, 'equipment check');
export const tapeLengthError = check(0x37);
export const physicalEndOfTape = check(0x38, 'equipment check');
export const backwardAtBot = check(0x39);
export const driveReset = check(0x3a);
export const volumeRemoved = check(0x3b);
export const overrun = check(0x40, 'overrun');
export const sequenceError = check(0x41, 'data check', 'out of sequence record');
export const degradedMode = check(0x42);
export const interventionRequired = check(0x43);
export const locateUnsuccessful = check(0x44, 'locate block function failed');
export const assignedElsewhere = check(0x45, 'assigned elsewhere');
export const driveNotOnline = check(0x46);
export const controlUnitError = check(0x47, 'equipment check');
export const logAndRetry: Check = { ...check(0x48), format: Format.forcedLogging };
export const busOutParity = check(0x49, 'bus out check');
export const controlUnitErpFailed = check(0x4a, 'equipment check');
export const incompatible = check(0x4b, 'equipment check');
export const recoveredCheckOne = check(0x4c);
