import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isPlain } from '../../suite/levels';
import { conclusionsOn, suite } from './run';
import { modelWith, type Wrapper } from './wrapper';

/** These move 66,000 blocks or 256 MB, and vouch for nothing. */
const SLOW = /^3480\.log\.(block|byte)-maximum/;

/** Tests that a device with one flaw is accused of these requirements and no others, by plain channel programs. */
export function accusesOnly(device: string, what: string, flaw: Wrapper, requirements: string[]) {
  it(`${device}: ${what}`, async () => {
    const scenarios = suite.scenarios.filter(
      (scenario) => scenario.device === device && isPlain(scenario.tags) && !SLOW.test(scenario.id),
    );
    const conclusions = [...(await conclusionsOn(modelWith(flaw), scenarios))];
    const accused = new Set(conclusions.flatMap(([, { broken = [] }]) => broken));
    assert.deepEqual([...accused].sort(), requirements.toSorted());

    // Whatever keeps a scenario from its subject is itself accused.
    const unexplained = conclusions.filter(
      ([, { verdict, blockedBy }]) =>
        verdict === 'error' || (verdict === 'untested' && !blockedBy?.every((id) => accused.has(id))),
    );
    assert.deepEqual(
      unexplained.map(([{ id }, { problem }]) => `${id}: ${problem.message}`),
      [],
    );
  });
}
