import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { losses, takeSnapshot } from '../reports/snapshot';
import { complaint } from '../schemas/validate';
import { LONG, readJson, ROOT, run } from './support/tapecert';

describe('the suite on the reference model', () => {
  let direct;
  before(() => (direct = run()));

  it('passes every scenario', () => {
    assert.equal(direct.status, 0, direct.stdout + direct.stderr);
    assert.deepEqual([...new Set(Object.values(direct.verdicts))], ['pass']);
  });

  it('writes results and coverage that match their schemas', () => {
    assert.equal(complaint(direct.results, 'results'), undefined);
    assert.equal(complaint(readJson(direct.out, 'coverage.json'), 'coverage'), undefined);
  });

  it('takes only sense dumps that a schema of the device allows', () => {
    assert.ok(direct.results.scenarios.some(({ senseDumps }) => senseDumps.length > 0));
    assert.deepEqual(direct.results.findings, []);
  });

  it('keeps every published ID, and covers all that it covered', () => {
    const now = takeSnapshot(readJson(direct.out, 'coverage.json'), direct.results);
    assert.deepEqual(losses(readJson(ROOT, 'reports', 'snapshots', 'coverage.json'), now), []);
  });

  it('is granted every level', () => {
    assert.notEqual(direct.results.certificates.length, 0);
    assert.deepEqual(
      direct.results.certificates.filter(({ granted }) => !granted),
      [],
    );
  });

  it('gives the same verdicts through the protocol, in parallel', () => {
    const { verdicts } = run(
      '--target',
      'exec:tapecert serve',
      '--parallel',
      '2',
      ...(LONG ? [] : ['--shard', '1/30']),
    );
    assert.ok(Object.keys(verdicts).length >= Math.floor(direct.results.summary.total / (LONG ? 1 : 30)));
    assert.deepEqual({ ...direct.verdicts, ...verdicts }, direct.verdicts);
  });

  it('gives the same results with one worker as with three', () => {
    const [one, three] = ['1', '3'].map((workers) => run('--tags', '@timing and @3410', '--parallel', workers).results);
    assert.deepEqual(three, one);
  });

  it('divides into shards that overlap nowhere and leave nothing out', () => {
    const ids = ['1/2', '2/2'].flatMap((shard) => Object.keys(run('--tags', '@recording', '--shard', shard).verdicts));
    const whole = direct.results.scenarios.filter(({ level }) => level === 'recording').map(({ id }) => id);
    assert.deepEqual(ids.sort(), whole.sort());
  });
});
