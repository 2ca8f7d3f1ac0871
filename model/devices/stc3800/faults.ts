import { COMMON_FAULTS, type FaultTable, moving, reading, writing, writingBurst } from '../reel/drive-faults';
import type { CommandRecord } from '../reel/command-record';

const takingData = ({ work }: CommandRecord): boolean => work === 'write' || work === 'loop';
const writingGcrBurst = (commandRecord: CommandRecord): boolean =>
  writingBurst(commandRecord) && commandRecord.mode === 'gcr';

/** How long the tachometer may stand still before the control gives up (ET 050-0, Table 5, Byte 10, Bit 5). */
const TACH_START_US = 35_000;

export const FAULTS: FaultTable = {
  ...COMMON_FAULTS,
  'a stalled capstan': { during: moving, effect: 'stops the command', timeoutUs: TACH_START_US },
  'a capstan that never reaches speed': { during: moving, effect: 'stops the command' },
  'a unit stuck in erase only': { during: moving, effect: 'stops the command' },
  'a unit that drops read status': { during: reading, effect: 'stops the command' },
  'write inhibit that drops early': { during: writing, effect: 'stops the command' },
  'write inhibit that drops late': { during: writing, effect: 'stops the command' },
  'tape at the bottom of the left column': { during: moving, effect: 'drops ready' },
  'tape at the bottom of the right column': { during: moving, effect: 'drops ready' },
  'a dead erase head': { during: writing, effect: 'stays with the unit' },
  'erase current in read status': { during: reading, effect: 'stays with the unit' },
  'an identification burst with no beginning': { during: writingGcrBurst },
  'an identification burst with no gap after it': { during: writingGcrBurst },
  'an internal parity error': { during: (commandRecord) => takingData(commandRecord) || commandRecord.work === 'read' },
  'a write trigger parity error': { during: takingData },
  'a channel buffer error': { during: takingData },
  'a microprogram memory error': { during: moving, effect: 'stops the command' },
  'a leader that will not thread': {},
};
