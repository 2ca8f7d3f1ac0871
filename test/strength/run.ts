import { attribute } from '../../runner/attribution/attribution';
import { runScenarios } from '../../runner/run-scenarios';
import type { Scenario } from '../../suite/scenarios';
import { loadSuite } from '../../suite/suite';
import type { Target } from '../../targets/target';
import { LONG } from '../support/tapecert';

export const suite = loadSuite();

export const CERTIFIED_DEVICES = ['3410', 'stc3800', '3420', '3480'];

/** The fixed sequences, and the scenarios that move 66,000 blocks or 256 MB. None of them vouches for anything. */
const SLOW = /\/sequence-|^3480\.log\.(block|byte)-maximum/;

/** For a test that runs a whole device, and would otherwise take CI too long. */
export const affordable = ({ id }: Scenario) => LONG || !SLOW.test(id);

export async function conclusionsOn(target: Target, scenarios: readonly Scenario[]) {
  const greeting = await target.greet();
  const run = (some) => runScenarios({ scenarios: some, target, greeting });
  return attribute(suite, await run(scenarios), run, false);
}
