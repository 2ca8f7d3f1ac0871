import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DUMPS, failing, madeUpRun, OLD_SUBSYSTEM } from '../test/support/made-up-run';
import { diff } from './diff';

function changes(before, after) {
  const difference = diff(madeUpRun(before).results, madeUpRun(after).results);
  const kinds = Object.entries(difference).filter(([, items]) => items.length > 0);
  return Object.fromEntries(kinds.map(([kind, items]) => [kind, items.map((item) => item.id ?? item)]));
}

describe('the difference between two runs', () => {
  for (const [before, after, kind] of [
    ['pass', 'fail', 'regressions'],
    ['pass', 'untested', 'regressions'],
    ['pass', 'not-applicable', 'regressions'],
    ['fail', 'error', 'regressions'],
    ['untested', 'fail', 'regressions'],
    [null, 'fail', 'regressions'],
    ['fail', 'pass', 'fixes'],
    ['error', 'fail', 'others'],
    ['fail', 'untested', 'others'],
    [null, 'pass', 'added'],
    ['pass', null, 'removed'],
  ]) {
    it(`puts ${before} to ${after} under ${kind}`, () => {
      assert.deepEqual(changes({ guess: before }, { guess: after }), { [kind]: ['guess'] });
    });
  }

  it('is empty if they fail alike', () => assert.deepEqual(changes({ one: 'fail' }, { one: 'fail' }), {}));

  it('takes a failure that has changed for a regression, and one that is only reworded for none', () => {
    const mount = failing('status 0400');
    assert.deepEqual(changes({ one: mount }, { one: failing('status none') }), { regressions: ['one'] });
    assert.deepEqual(changes({ one: mount }, { one: { ...mount, problem: { message: 'in other words' } } }), {});
  });

  it("compares the first release's failures by their words, and only with each other", () => {
    const got = (actual) => ({ one: { verdict: 'fail', problem: { message: 'why', actual } } });
    assert.deepEqual(changes(got('device end'), got('no status')), { regressions: ['one'] });
    assert.deepEqual(changes(got('device end'), { one: failing('status 0400') }), {});
  });

  it('follows findings and certificates', () => {
    const [bad, good] = [{ one: { senseDumps: [DUMPS.oldSubsystem] } }, { one: { senseDumps: [DUMPS.good] } }];
    assert.deepEqual(changes(good, bad), { regressions: [OLD_SUBSYSTEM], certificatesLost: ['3410 core'] });
    assert.deepEqual(changes(bad, good), { fixes: [OLD_SUBSYSTEM], certificatesGained: ['3410 core'] });
    assert.deepEqual(changes(bad, { one: null }), { removed: ['one', OLD_SUBSYSTEM] });
  });
});
