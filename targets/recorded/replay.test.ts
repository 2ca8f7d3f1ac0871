import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Unsupported } from '../target';
import { Replay } from './replay';

const SENSE = [{ command: 0x04, count: 1 }];
const ERASE_GAP = [{ command: 0x17, count: 1 }];
const MEDIUM = { records: [], writeProtected: true };

/** Unit 181's answer to an errand: a condition code, and a unit status if there is one. */
function logged(errand, conditionCode, unitStatus = undefined) {
  const answer = Buffer.alloc(unitStatus === undefined ? 16 : 28);
  answer.writeUInt32BE(errand, 4);
  answer.set([0x01, 0x81, conditionCode << 4], 8);
  if (unitStatus !== undefined) answer.set([0x01, 0x81, 0, 0, 0, 0, 0, 0, unitStatus], 16);
  return { answer, stored: [] };
}

const replayOf = (legs, ...answers) => new Replay(legs, answers, { patienceSeconds: 1 });
const untested = (pattern) => (error) => error instanceof Unsupported && pattern.test(error.message);
const mounting = (...errands) => ({ name: 'mount', unit: 0, medium: MEDIUM, errands });
const mount = (replay) => replay.mount({ unit: 0, medium: MEDIUM });

describe('a unit that is busy', () => {
  const legs = [{ name: 'start', unit: 0, errands: [{ drive: 0, program: SENSE }] }];
  const start = (replay) => replay.start({ path: 'A', unit: 0, program: SENSE });

  it('is shown to the scenario, if it comes free', () => {
    assert.equal(start(replayOf(legs, logged(0, 2), logged(0, 0, 0x0c))).conditionCode, 2);
  });

  it('is jammed, and accused of nothing, if it never does', () => {
    assert.throws(() => start(replayOf(legs, logged(0, 2), logged(0, 1, 0x10))), untested(/unit 181 is jammed/));
  });
});

describe('a tape whose Sense belies its protection', () => {
  const trial = (onlyIf) => [mounting({ drive: 0, program: ERASE_GAP, onlyIf })];

  it('is a wrong mount if Erase Gap does too', () => {
    assert.throws(() => mount(replayOf(trial('writable'), logged(0, 0, 0x0c))), untested(/is not file-protected/));
    assert.throws(() => mount(replayOf(trial('protected'), logged(0, 1, 0x02))), untested(/should not be/));
  });

  it('is left to the scenario otherwise, since the sense bit is then at fault', () => {
    assert.deepEqual(mount(replayOf(trial('writable'), logged(0, 1, 0x02))), { csws: [] });
    assert.deepEqual(mount(replayOf(trial('protected'), logged(0, 0, 0x0c))), { csws: [] });
  });
});

describe('an audit that goes wrong', () => {
  const read = { drive: 0, program: [{ command: 0x02, count: 1 }], finds: [{ tapeMark: true }] };
  const legs = [mounting(), { name: 'audit', controls: 1, errands: [read, { ...read }] }];

  it('shows a wrong mount, if its control went well', () => {
    assert.throws(() => mount(replayOf(legs, logged(0, 0, 0x0d), logged(1, 0, 0x0c))), untested(/did not read back/));
  });

  it('does not excuse a device that fails the control too', () => {
    assert.deepEqual(mount(replayOf(legs, logged(0, 0, 0x0c), logged(1, 0, 0x0c))), { csws: [] });
  });
});
