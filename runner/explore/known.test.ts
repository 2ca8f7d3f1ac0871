import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { knownAmong } from './known';

const SCENARIOS = [
  { id: 'short', device: '3410', file: 'features/3410/read.feature', requirements: ['short-read'] },
  { id: 'counts', device: '3410', file: 'features/sequences/3410.feature', requirements: ['write'] },
] as never;
const SYMPTOM = '0C: wrong data';

function known(ids: string[], requirements: string[]) {
  const baseline = { formatVersion: 2, failures: ids.map((id) => ({ id, symptoms: [SYMPTOM] })) } as const;
  const findings = requirements.map((requirement) => ({ requirement, symptom: SYMPTOM }));
  return knownAmong(findings, baseline, SCENARIOS, '3410').map(({ requirement }) => requirement);
}

describe('a baseline', () => {
  it('lists a finding by the requirement of a scenario', () => {
    assert.deepEqual(known(['short', 'own:3410:rewind'], ['write', 'short-read', 'rewind']), ['short-read', 'rewind']);
  });

  it('lists one finding by a symptom of the fixed sequences, and no second bug that looks like it', () => {
    assert.deepEqual(known(['counts'], ['read', 'write']), ['read']);
    assert.deepEqual(known(['counts', 'short'], ['write', 'short-read']), ['short-read']);
  });
});
