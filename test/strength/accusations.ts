import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isPlain } from '../../suite/levels';
import { everyOther } from '../support/tapecert';
import { affordable, conclusionsOn, suite } from './run';
import { modelWith, type Wrapper } from './wrapper';

/** Tests that a device with one flaw is accused of these requirements and no others, by plain channel programs. */
export function accusesOnly(device: string, what: string, flaw: Wrapper, requirements: string[]) {
  it(`${device}: ${what}`, everyOther(), async () => {
    const scenarios = suite.scenarios.filter(
      (scenario) => scenario.device === device && isPlain(scenario.tags) && affordable(scenario),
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
