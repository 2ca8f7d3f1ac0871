import type { Activity } from '../../../clock';
import type { Direction } from '../../../media/recording';
import type { Execution, UnitCommand } from '../command';
import { runOffTheReel } from './writing';

const SHORT_GAP_INCHES = 0.5;
const PARITY_TRACK = 0x100;

export const readForward: UnitCommand = {
  code: 0x02,
  kind: 'burst',
  work: 'read',
  direction: 'forward',
  run: (execution) => read('forward', execution),
};

export const readBackward: UnitCommand = {
  code: 0x0c,
  kind: 'burst',
  work: 'read',
  direction: 'backward',
  run: (execution) => read('backward', execution),
};

export const requestTrackInError: UnitCommand = {
  code: 0x1b,
  kind: 'burst',
  *run({ transfer, commandRecord }) {
    const [byte] = transfer.receive(1);
    if (byte === undefined) commandRecord.note('stopped before data');
    // The argument of Request Track-in-Error (1B) is a copy of sense byte 2. One bit names a data track, and zero the
    // parity track, which has no bit.
    else if ((byte & (byte - 1)) === 0) commandRecord.trackToCorrect = byte || PARITY_TRACK;
    if (transfer.badParity) commandRecord.note('bus out check');
  },
};

export const SPACE_COMMANDS: readonly UnitCommand[] = [
  spaceCommand(0x27, 'backward', 'block'), // Backspace Block
  spaceCommand(0x2f, 'backward', 'file'), // Backspace File
  spaceCommand(0x37, 'forward', 'block'), // Forward Space Block
  spaceCommand(0x3f, 'forward', 'file'), // Forward Space File
];

function spaceCommand(code: number, direction: Direction, over: 'block' | 'file'): UnitCommand {
  return {
    code,
    kind: 'motion',
    work: 'space',
    direction,
    run: (execution) => space(direction, over, execution),
  };
}

function* read(direction: Direction, execution: Execution): Activity {
  const { unit, transfer, commandRecord, previous } = execution;
  const { head, format, model } = unit;
  const pass = head.read(direction, format, previous.trackToCorrect);
  if (!pass) return yield* runOut(direction, execution);

  const { startInches, endInches } = pass.recorded;
  const behind = head.tape.next(head.placeInches, direction === 'forward' ? 'backward' : 'forward');
  if (behind && Math.max(startInches - behind.endInches, behind.startInches - endInches) < SHORT_GAP_INCHES)
    unit.shortGapMode = true;

  // The head rests in mid-gap. The first byte comes after the read access time, which is not the time to cross half a
  // gap at full speed. The difference is taken back after the block, so that blocks pass at the rate of the tape.
  const leadUs = model.accessUs('read', unit.mode) - (format.gapInches / 2 / model.inchesPerSecond) * 1e6;
  yield* unit.moveTo(direction === 'forward' ? startInches : endInches, leadUs);
  if ('tapeMark' in pass.record) commandRecord.note('tape mark');
  else if (pass.record.data.length === 0) commandRecord.note('empty block');
  else {
    transfer.pace();
    if (transfer.send(pass.record.data) === 0) commandRecord.note('stopped before data');
    if (transfer.overrun) commandRecord.note('overrun');
  }
  commandRecord.findings = pass.findings;
  yield* unit.moveTo(pass.stopInches, -leadUs);
}

function* space(direction: Direction, over: 'block' | 'file', execution: Execution): Activity {
  const { unit, commandRecord } = execution;
  for (;;) {
    const pass = unit.head.space(direction, unit.format);
    if (!pass) return yield* runOut(direction, execution);
    yield* unit.moveTo(pass.stopInches);
    const tapeMark = 'tapeMark' in pass.record;
    if (tapeMark && over === 'block') commandRecord.note('tape mark');
    if (tapeMark || over === 'block') return;
  }
}

/** There is no record ahead, so the tape goes as far as it can. */
function* runOut(direction: Direction, execution: Execution): Activity {
  if (direction === 'forward') return yield* runOffTheReel(execution);
  yield* execution.unit.moveTo(0);
  execution.commandRecord.note('load point');
}
