import assert from 'node:assert/strict';
import { it } from 'node:test';
import { isPlain } from '../../suite/levels';
import { everyOther, LONG } from '../support/tapecert';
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
    // Some of the requirements are accused only by the fixed sequences, which CI has no time to run for each flaw.
    const due = LONG ? requirements : requirements.filter((id) => accused.has(id));
    assert.deepEqual([...accused].sort(), due.toSorted());
    assert.notEqual(accused.size, 0);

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
