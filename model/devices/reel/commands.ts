import { UnitStatus } from '../../channel/status';
import type { Activity } from '../../clock';
import { type Command, type Execution, NORMAL_END } from './command';
import type { Direction, Obstacle } from './tape-unit';

const { unitCheck, unitException } = UnitStatus;

export const write: Command = {
  code: 0x01,
  name: 'Write',
  kind: 'burst',
  writes: true,
  *run(execution) {
    const { unit, transfer, check } = execution;
    yield unit.specification.accessUs;
    const data = transfer.receive();
    if (data.length === 0) return check('word count zero');
    return endOfWriting(yield* unit.write({ data }), execution);
  },
};

export const readForward: Command = {
  code: 0x02,
  name: 'Read Forward',
  kind: 'burst',
  run: (execution) => passBlock('forward', execution, (data) => execution.transfer.send(data)),
};

export const readBackward: Command = {
  code: 0x0c,
  name: 'Read Backward',
  kind: 'burst',
  run: (execution) => passBlock('backward', execution, (data) => execution.transfer.send(data)),
};

export const requestTrackInError: Command = {
  code: 0x1b,
  name: 'Request Track-in-Error',
  kind: 'burst',
  *run({ transfer, check }) {
    return transfer.receive(1).length === 0 ? check('word count zero') : NORMAL_END;
  },
};

export const rewind: Command = {
  code: 0x07,
  name: 'Rewind',
  kind: 'motion',
  freesControl: true,
  *run({ unit }) {
    yield* unit.rewind();
    return NORMAL_END;
  },
};

export const rewindUnload: Command = {
  code: 0x0f,
  name: 'Rewind Unload',
  kind: 'motion',
  *run({ unit }) {
    yield unit.specification.accessUs;
    unit.unload();
    return unitCheck;
  },
};

export const eraseGap: Command = {
  code: 0x17,
  name: 'Erase Gap',
  kind: 'motion',
  writes: true,
  *run(execution) {
    return endOfWriting(yield* execution.unit.eraseGap(), execution);
  },
};

export const writeTapeMark: Command = {
  code: 0x1f,
  name: 'Write Tape Mark',
  kind: 'motion',
  writes: true,
  *run(execution) {
    return endOfWriting(yield* execution.unit.write({ tapeMark: true }), execution);
  },
};

export const dataSecurityErase: Command = {
  code: 0x97,
  name: 'Data Security Erase',
  kind: 'motion',
  chainedFrom: eraseGap,
  freesControl: true,
  *run({ unit }) {
    yield* unit.eraseToMarker();
    return NORMAL_END;
  },
};

export const backspaceBlock: Command = {
  code: 0x27,
  name: 'Backspace Block',
  kind: 'motion',
  run: (execution) => passBlock('backward', execution),
};

export const backspaceFile: Command = {
  code: 0x2f,
  name: 'Backspace File',
  kind: 'motion',
  run: (execution) => passFile('backward', execution),
};

export const forwardSpaceBlock: Command = {
  code: 0x37,
  name: 'Forward Space Block',
  kind: 'motion',
  run: (execution) => passBlock('forward', execution),
};

export const forwardSpaceFile: Command = {
  code: 0x3f,
  name: 'Forward Space File',
  kind: 'motion',
  run: (execution) => passFile('forward', execution),
};

export const noOperation: Command = { code: 0x03, name: 'No-Operation', kind: 'immediate', keepsSense: true };

function* passBlock(direction: Direction, execution: Execution, use?: (data: Uint8Array) => void): Activity<number> {
  const met = yield* execution.unit.read(direction);
  if (typeof met === 'string') return stoppedBy(met, execution);
  if ('tapeMark' in met) return unitException;
  use?.(met.data);
  return NORMAL_END;
}

function* passFile(direction: Direction, execution: Execution): Activity<number> {
  let status = NORMAL_END;
  while (status === NORMAL_END) status = yield* passBlock(direction, execution);
  return status & ~unitException;
}

function endOfWriting(obstacle: Obstacle | undefined, execution: Execution): number {
  if (obstacle) return stoppedBy(obstacle, execution);
  return execution.unit.tapeIndicate ? unitException : NORMAL_END;
}

function stoppedBy(obstacle: Obstacle, { check }: Execution): number {
  return obstacle === 'load point' ? unitCheck : check('tape unit reject');
}
