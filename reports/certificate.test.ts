import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { baselineOf, DUMPS, madeUpRun } from '../test/support/made-up-run';
import { describeObstacles, standingOf } from './certificate';

const standings = (...args) =>
  madeUpRun(...args).results.certificates.map((each) =>
    `${each.level} ${standingOf(each)} ${describeObstacles(each)}`.trim(),
  );

describe('the core level', () => {
  for (const [when, outcomes, expected] of [
    ['all pass', {}, 'granted'],
    ['one does not apply', { one: 'not-applicable' }, 'granted'],
    ['advice fails', { guess: 'fail' }, 'granted'],
    ['host software fails', { erp: 'fail', job: { senseDumps: [DUMPS.oldSubsystem] } }, 'granted'],
    ['a dump breaks an inferred rule', { one: { senseDumps: [DUMPS.unusedBit] } }, 'granted'],
    ['one fails', { one: 'fail' }, 'refused 1 failed'],
    [
      'a dump breaks a rule of the manual',
      { guess: { senseDumps: [DUMPS.oldSubsystem] } },
      'refused 1 sense rule broken',
    ],
    ['one is untested', { one: 'untested' }, 'incomplete 1 untested'],
    ['one ends in an error', { one: 'error' }, 'incomplete 1 error'],
    ['one is not selected', { one: null }, 'incomplete 1 not run'],
    ['none applies', { one: 'not-applicable', two: 'not-applicable' }, 'incomplete no scenario applies'],
  ]) {
    it(`is ${expected.split(' ')[0]} when ${when}, and the next level is unaffected`, () => {
      assert.deepEqual(standings(outcomes), [`core ${expected}`, 'sequencing granted']);
    });
  }

  it('gets no help from a baseline', () => {
    assert.equal(standings({ one: 'fail' }, { baseline: baselineOf('one') })[0], 'core refused 1 failed');
  });
});

it('gives no certificate to a run of host software alone', () => {
  assert.deepEqual(standings({ one: null, two: null, guess: null, order: null, erp: null }), []);
});
