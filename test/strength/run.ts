import { attribute } from '../../runner/attribution/attribution';
import { runScenarios } from '../../runner/run-scenarios';
import type { Scenario } from '../../suite/scenarios';
import { loadSuite } from '../../suite/suite';
import type { Target } from '../../targets/target';

export const suite = loadSuite();

export const CERTIFIED_DEVICES = ['3410', 'stc3800', '3420', '3480'];

export async function conclusionsOn(target: Target, scenarios: readonly Scenario[]) {
  const greeting = await target.greet();
  const run = (some) => runScenarios({ scenarios: some, target, greeting });
  return attribute(suite, await run(scenarios), run, false);
}
