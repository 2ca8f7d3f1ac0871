import { type FaultCause, TRIES } from '../causes';
import {
  type Check,
  controlUnitErpFailed,
  controlUnitError,
  degradedMode,
  driveEquipmentCheck,
  loadAssistance,
  pathEquipmentCheck,
  permanentEquipmentCheck,
  recoveredCheckOne,
} from '../checks';
import type { Counter } from './buffered-log';
import type { Drive } from './drive';

/** The failures that the control unit retries: where it counts a success, and what it reports otherwise. */
const RETRIED: readonly (readonly [FaultCause, Counter, Check])[] = [
  ['a drive adapter error', 'drive errors', pathEquipmentCheck],
  ['a drive hardware error', 'drive errors', driveEquipmentCheck],
  ['a buffer error', 'control unit errors', pathEquipmentCheck],
  ['a broken internal path', 'control unit errors', pathEquipmentCheck],
  ['a microprogram error', 'control unit errors', permanentEquipmentCheck],
  ['a control unit hardware error', 'control unit errors', permanentEquipmentCheck],
  ['a data handling error', 'control unit errors', controlUnitErpFailed],
];

/** Puts control unit and drive to work on the tape, and returns the failure that stops them, if any. */
export function exercise(drive: Drive): Check | undefined {
  if (drive.suffers('lost tape tension')) {
    drive.unload();
    return loadAssistance;
  }
  if (checkOne(drive, 'an unrecoverable check 1 error')) return controlUnitError;
  if (checkOne(drive, 'a recoverable check 1 error')) drive.defer(recoveredCheckOne);
  if (drive.suffers('a failed buffer segment')) drive.defer(degradedMode);

  // Nothing is retried for a drive in tape synchronous mode (Sense Byte 2, Bit 6).
  const tries = drive.synchronousMode ? 1 : TRIES;
  for (const [cause, counter, check] of RETRIED) {
    const failures = drive.failuresOf(cause, tries);
    const wayRound = cause === 'a broken internal path' && drive.design.dualControlUnit;
    if (failures === tries && !wayRound) {
      drive.display.checkCode ||= check === driveEquipmentCheck;
      return check;
    }
    if (failures > 0) drive.recovered(counter);
  }
  return undefined;
}

export function endForcedLogging(drives: readonly Drive[]): void {
  for (const { forcedLogging } of drives) forcedLogging.clear();
}

function checkOne(drive: Drive, cause: FaultCause): boolean {
  const struck = drive.suffers(cause);
  if (struck) endForcedLogging(drive.installation.drives);
  return struck;
}
