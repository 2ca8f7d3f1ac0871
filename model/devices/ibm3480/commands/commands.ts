import type { Command } from '../command';
import { assign, controlAccess, unassign } from './assignment';
import { loadDisplay } from './load-display';
import { modeSet, noOperation, olderModeSets, setTapeWriteImmediate, suspendMultipathReconnection } from './modes';
import { sensePathGroupId, setPathGroupId } from './path-groups';
import {
  backspaceBlock,
  backspaceFile,
  forwardSpaceBlock,
  forwardSpaceFile,
  locateBlock,
  rewind,
  rewindUnload,
} from './positioning';
import { read, readBackward, readBuffer } from './reads';
import { readBlockId, readBufferedLog, sense, senseId } from './sensing';
import { dataSecurityErase, eraseGap, synchronize, write, writeTapeMark } from './writes';

const FIGURE_1 = [
  assign,
  backspaceBlock,
  backspaceFile,
  controlAccess,
  dataSecurityErase,
  eraseGap,
  forwardSpaceBlock,
  forwardSpaceFile,
  loadDisplay,
  locateBlock,
  modeSet,
  noOperation,
  read,
  readBackward,
  readBlockId,
  readBuffer,
  readBufferedLog,
  rewind,
  rewindUnload,
  sense,
  senseId,
  sensePathGroupId,
  setPathGroupId,
  setTapeWriteImmediate,
  suspendMultipathReconnection,
  synchronize,
  unassign,
  write,
  writeTapeMark,
];

export const COMMANDS: ReadonlyMap<number, Command> = new Map(
  [...FIGURE_1, ...olderModeSets].map((command) => [command.code, command]),
);
