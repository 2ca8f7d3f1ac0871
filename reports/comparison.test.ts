import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { baselineOf, BLOCKED, failing, madeUpRun } from '../test/support/made-up-run';
import { EMPTY_BASELINE, parseBaseline } from './baseline';
import { agrees, compareWithBaseline } from './comparison';
import { conforms } from './results';
import { runReport } from './terminal/run-report';
import { updateBaseline } from './update-baseline';

const WITHDRAWN = { passing: ['guess'], unjudged: ['order'] };
const REJECTED = failing('status 0200');

/** The ways in which a run departs from a baseline. */
function departures(baseline, outcomes) {
  const { suite, results } = madeUpRun(outcomes);
  const comparison = compareWithBaseline(baseline, results, suite.scenarios, WITHDRAWN);
  const kinds = Object.keys(comparison).filter(
    (kind) => !['known', 'excused'].includes(kind) && comparison[kind].length,
  );
  assert.equal(agrees(comparison), kinds.length === 0);
  return kinds.join();
}

function recorded(outcomes, baseline = EMPTY_BASELINE) {
  const { results, comparison } = madeUpRun(outcomes, { baseline });
  return parseBaseline(JSON.stringify(updateBaseline(baseline, results, comparison)));
}

describe('a baseline of format 2', () => {
  const before = { one: REJECTED, two: BLOCKED, guess: REJECTED };
  const request = { step: 'a step', action: 'Start I/O', csws: [] };
  for (const [when, change, expected] of [
    ['nothing changes', {}, ''],
    ['a message is reworded', { one: { ...REJECTED, problem: { message: 'in other words' } } }, ''],
    ['a failure becomes blocked', { guess: BLOCKED }, ''],
    ['the status is another', { one: failing('status none') }, 'changed'],
    ['a later check fails too', { one: failing('status 0200', 'sense 0.0 = 0') }, 'changed'],
    ['the same status comes at another command', { one: { ...REJECTED, trace: [request] } }, 'changed'],
    ['a pass becomes blocked by a known failure', { order: BLOCKED }, 'newlyBlocked'],
    ['the set-up of a pass gives way', { order: { ...BLOCKED, blockedBy: undefined } }, 'newlyBlocked'],
    ['a blocked scenario fails', { two: REJECTED }, 'newFailures'],
    ['a blocked scenario passes', { two: 'pass' }, 'unexpectedPasses'],
    ['a failure recorded since its withdrawal passes', { guess: 'pass' }, 'unexpectedPasses'],
  ])
    it(`finds ${expected || 'nothing'} when ${when}`, () =>
      assert.equal(departures(recorded(before), { ...before, ...change }), expected));

  it('keeps a reason while its scenario is blocked', () => {
    const whileBlocked = recorded({ one: BLOCKED }, baselineOf('one'));
    assert.equal(recorded({ one: REJECTED }, whileBlocked).failures[0].reason, 'known');
  });
});

describe('a baseline of format 1', () => {
  for (const [when, listed, outcomes, expected] of [
    ['its entry fails in any way', ['one'], { one: failing('status none') }, ''],
    ['its entry is blocked', ['one'], { one: BLOCKED }, ''],
    ['its entry blocks another', ['one'], { one: REJECTED, two: BLOCKED }, ''],
    ['its entry is not selected, and blocks another', ['one'], { one: null, two: BLOCKED }, ''],
    ['an unlisted failure is not selected, and blocks another', [], { one: null, two: BLOCKED }, 'newlyBlocked'],
    ['a withdrawn entry passes', ['guess'], {}, ''],
    ['another entry passes', ['one'], {}, 'unexpectedPasses'],
    ['an entry that has moved level is untested', ['order'], { order: 'untested' }, ''],
    ['an entry that has moved level passes', ['order'], {}, 'unexpectedPasses'],
    ['another entry is untested', ['one'], { one: 'untested' }, 'stale'],
    ["an entry is of a user's own features, which were not run", ['own:mine'], {}, ''],
  ])
    it(`finds ${expected || 'nothing'} when ${when}`, () =>
      assert.equal(departures(baselineOf(...listed), outcomes), expected));
});

it('holds a failure that was not selected against a run that it blocks, and says how to see it', () => {
  const run = madeUpRun({ one: null, two: BLOCKED });
  assert.equal(conforms(run.results, run.suite.catalogue), false);
  assert.match(runReport(run), /1 × blocked by 3410.a, .* not selected. See: .* --device 3410 --tags @3410.a /);
});
