import { runScenarios } from '../../runner/run-scenarios';
import type { Scenario } from '../../suite/scenarios';
import { loadSuite } from '../../suite/suite';
import type { Target } from '../../targets/target';

export const suite = loadSuite();

export const CERTIFIED_DEVICES = ['3410', 'stc3800', '3420', '3480'];

export async function conclusionsOn(target: Target, scenarios: readonly Scenario[]) {
  return runScenarios({ scenarios, target, greeting: await target.greet() });
}
