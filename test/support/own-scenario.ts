import { attribute } from '../../runner/attribution/attribution';
import { runScenarios } from '../../runner/run-scenarios';
import { scenariosIn } from '../../suite/scenarios';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Target } from '../../targets/target';
import { suite } from '../strength/run';

/** Runs one scenario, given as its tags and its steps, with no voucher beside it. */
export async function conclusionOf(tags: string, steps: string, target: Target = new ReferenceTarget()) {
  const text = `Feature: Test\n${tags}\nScenario: Test\n${steps}\n`;
  const [scenario] = scenariosIn({ file: 'test.feature', text }, suite.catalogue, 'user');
  const greeting = await target.greet();
  const run = (scenarios) => runScenarios({ scenarios, target, greeting });
  const raw = await run([{ ...scenario, source: text }]);
  const [conclusion] = (await attribute({ ...suite, scenarios: [] }, raw, run, false)).values();
  return conclusion;
}
