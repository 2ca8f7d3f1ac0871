import type { Direction } from '../../../media/recording';
import { overran, pace } from '../buffer/channel-side';
import { type Reading, recover } from '../buffer/reading';
import { offByOne, overrun, readDataCheck } from '../checks';
import { type Command, type Ending, type Execution, normalEnd, unitException } from '../command';
import { exercise } from '../drive/hardware';

export const read: Command = {
  code: 0x02,
  needs: 'ready',
  buffer: 'forward',
  type: 'read',
  forward: true,
  run: (execution) => exercise(execution.drive) ?? readBlock(execution, 'forward'),
};

export const readBackward: Command = {
  code: 0x0c,
  needs: 'ready',
  buffer: 'backward',
  type: 'read',
  run: (execution) => exercise(execution.drive) ?? readBlock(execution, 'backward'),
};

export const readBuffer: Command = {
  code: 0x12,
  run({ drive, transfer }) {
    const data = drive.writeBuffer.takeLast();
    if (data) transfer.send(data);
    return normalEnd;
  },
};

function readBlock(execution: Execution, direction: Direction): Ending {
  const { drive } = execution;
  const buffered = drive.readAhead.take();
  const ending = buffered ? deliver(execution, buffered) : readFromTape(execution, direction);
  if (ending === normalEnd && !drive.synchronousMode) drive.readAhead.fill(direction);
  return ending;
}

/** Reads a record that could not be read ahead: one with an error, or one that passes in tape synchronous mode. */
function readFromTape(execution: Execution, direction: Direction): Ending {
  const { drive, chain, transfer } = execution;
  const firstTry = drive.readAhead.takeObstacle(direction);
  const tooLarge = drive.readAhead.isTooLarge(firstTry);
  if (tooLarge && !drive.design.release24) return overrun;
  drive.synchronousMode ||= tooLarge;

  const reading = drive.synchronousMode || chain.recoveryInhibited ? firstTry : recover(drive, firstTry, direction);
  if (reading.flaw === readDataCheck) {
    if ('data' in reading.record) transfer.send(reading.record.data);
    // Chapter 4 says what sense bit 2.7 (block ID off by one) means only for Read, so Read Backward does not move.
    if (direction === 'backward') return readDataCheck;
    drive.transport.moveTo(reading.stopInches);
    return offByOne(readDataCheck);
  }
  const ending = reading.flaw ?? deliver(execution, reading, tooLarge);
  if (reading.flaw || ending === normalEnd || ending === unitException) drive.transport.arriveAt(reading);
  return ending;
}

function deliver(execution: Execution, { record, corrected }: Reading, paced = false): Ending {
  const { drive, transfer } = execution;
  if ('tapeMark' in record) {
    drive.synchronousMode = false;
    return unitException;
  }
  const keepsUp = pace(execution, paced);
  transfer.send(record.data);
  if (!keepsUp) return overran(execution);
  drive.log.count('blocks read');
  drive.log.count('bytes read', record.data.length);
  if (corrected) drive.log.count('read blocks corrected');
  return normalEnd;
}
