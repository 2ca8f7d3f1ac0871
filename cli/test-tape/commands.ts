import { isInput, TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import type { Ccw } from '../../targets/target';

export const Command = {
  write: 0x01,
  read: 0x02,
  sense: 0x04,
  rewind: 0x07,
  rewindUnload: 0x0f,
  eraseGap: 0x17,
  writeTapeMark: 0x1f,
  readBufferedLog: 0x24,
  setPathGroupId: 0xaf,
  modeSet1600: 0xc3,
  modeSet6250: 0xd3,
} as const;

/** Read Forward, Forward Space Block, Forward Space File and Locate Block: those that can run on into blank tape. */
export const SEARCHES: readonly number[] = [0x02, 0x37, 0x3f, 0x4f];

/**
 * The 3480's commands that leave something behind in a drive, or show what earlier ones left: Read Buffer, Read
 * Buffered Log, Suspend Multipath Reconnection, Set Path Group ID, Assign, Set Tape-Write-Immediate, Unassign, Mode Set
 * and Control Access.
 */
export const LASTING_ON_A_3480: readonly number[] = [0x12, 0x24, 0x5b, 0xaf, 0xb7, 0xc3, 0xc7, 0xdb, 0xe3];

/** Of a reel's control commands that end in 011: No-Operation, and those for diagnosis. The others set a mode. */
const NO_MODE_SETS: readonly number[] = [0x03, 0x0b, 0x1b, 0x4b, 0x8b];

export function isModeSet(command: number): boolean {
  return (command & 0x07) === 0x03 && !NO_MODE_SETS.includes(command);
}

/** No-Operation, Rewind, Rewind Unload, the four spacing commands and Locate Block. */
const ONLY_MOVING: readonly number[] = [0x03, 0x07, 0x0f, 0x27, 0x2f, 0x37, 0x3f, 0x4f];

/** A code that is not known to leave the tape as it is, is taken to write. */
export function mayWrite(commands: Iterable<number>): boolean {
  return [...commands].some((code) => !isInput(code) && code !== TRANSFER_IN_CHANNEL && !ONLY_MOVING.includes(code));
}

export function alone(command: number, count = 1): Ccw[] {
  return [{ command, count, suppressLength: true }];
}
