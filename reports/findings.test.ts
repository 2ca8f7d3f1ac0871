import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { evidenceOn } from '../suite/catalogue';
import { REFERENCE_NAME } from '../targets/reference/reference-target';
import { baselineOf, DUMPS, madeUpRun, OLD_SUBSYSTEM } from '../test/support/made-up-run';
import { nonconformities } from './results';

const took = (...senseDumps) => ({ senseDumps });
const ids = (items) => items.map(({ id }) => id);

describe('a dump that breaks a rule', () => {
  it('is one finding under that rule, and fails no scenario', () => {
    const { results } = madeUpRun({ one: took(DUMPS.good, DUMPS.oldSubsystem), job: took(DUMPS.oldSubsystem) });
    assert.deepEqual(
      results.findings.map(({ id, evidence, dump, scenarios }) => [id, evidence, dump, scenarios]),
      [[OLD_SUBSYSTEM, 'manual', DUMPS.oldSubsystem, ['one', 'job']]],
    );
    assert.equal(results.summary.pass, 6);
    assert.deepEqual(ids(nonconformities(results)), [OLD_SUBSYSTEM]);
  });

  it('is advice to an emulator if the rule is inferred, and fails the model', () => {
    const failures = (name) => nonconformities(madeUpRun({ one: took(DUMPS.unusedBit) }, { name }).results).length;
    assert.deepEqual([failures('Emulator'), failures(REFERENCE_NAME)], [0, 1]);
  });

  it('is excused its length, and only that, if the host cut it short', () => {
    const found = (conclusion) => ids(madeUpRun({ one: conclusion }).results.findings);
    assert.deepEqual(found(took('004803040000')), ['dumps:3410:3410.sense.nine-bytes', OLD_SUBSYSTEM]);
    assert.deepEqual(found({ partialSenseDumps: ['004803040000'] }), [OLD_SUBSYSTEM]);
  });

  it('has on a 3420 the weaker evidence, or none', () => {
    assert.equal(evidenceOn('3420', { evidence: 'manual', on3420: 'inferred' }), 'inferred');
    assert.equal(evidenceOn('stc3800', { evidence: 'manual', on3420: 'inferred' }), 'manual');
    assert.equal(evidenceOn('3420', { evidence: 'manual' }), undefined);
  });
});

describe('a finding in a baseline', () => {
  const compare = (outcomes) => madeUpRun(outcomes, { baseline: baselineOf(OLD_SUBSYSTEM) }).comparison;

  it('is known while a dump shows it', () => {
    const { known, newFailures, stale } = compare({ one: took(DUMPS.oldSubsystem) });
    assert.deepEqual([ids(known), newFailures, stale], [[OLD_SUBSYSTEM], [], []]);
  });

  it('is stale only after a whole run of the device without it', () => {
    const id = 'dumps:3410:3410.sense.nine-bytes';
    const stale = (outcomes) => madeUpRun(outcomes, { baseline: baselineOf(id) }).comparison.stale;
    assert.deepEqual([ids(stale({})), stale({ two: null })], [[id], []]);
  });
});
