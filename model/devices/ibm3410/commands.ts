import { NO_FINDINGS } from '../../media/findings';
import type { Command, UnitCommand } from '../reel/command';
import { eraseGapCommand, finishWriting, receive, recordBlock, writeCommand } from '../reel/commands/writing';

const ERASE_GAP_INCHES = 3.6;
const TAPE_MARK_RETRIES = 15;

/** Write Tape Mark (1F). The 3411 itself rewrites a mark that reads back badly (Sense Byte 5, Bit 2). */
const writeTapeMark: UnitCommand = {
  code: 0x1f,
  kind: 'motion',
  work: 'tape mark',
  *run(execution) {
    const { unit, suffers } = execution;
    const fromInches = unit.head.placeInches;
    for (let retries = 0; ; retries++) {
      const { stopInches, findings } = unit.head.write({ tapeMark: true }, unit.format);
      const badTapeMark = suffers('a badly written tape mark') || findings.badTapeMark;
      if (!badTapeMark || retries === TAPE_MARK_RETRIES) {
        // Write Tape Mark never sets data check (Action VIII), so of its readback only bits 5.2 and 5.3 can come.
        const kept = { ...NO_FINDINGS, badTapeMark, badBurst: findings.badBurst };
        return yield* finishWriting({ stopInches, findings: kept }, execution);
      }
      yield* unit.moveTo(stopInches);
      yield* unit.moveTo(fromInches);
    }
  },
};

/**
 * Figure 2 lists neither Loop Write-to-Read (8B) nor Set Diagnose (4B). Action VI and sense bit 0.6 name them, and show
 * only that each takes data from the channel.
 */
const loopWriteToRead: UnitCommand = {
  code: 0x8b,
  kind: 'burst',
  work: 'loop',
  *run(execution) {
    receive(execution);
  },
};

const setDiagnose: UnitCommand = { ...loopWriteToRead, code: 0x4b, work: undefined };

/** The commands that the 3411 has in a form of its own. */
export const OWN_COMMANDS: readonly Command[] = [
  writeCommand(recordBlock),
  writeTapeMark,
  eraseGapCommand(() => ERASE_GAP_INCHES),
  loopWriteToRead,
  setDiagnose,
];
