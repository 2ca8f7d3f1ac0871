import type { SuiteScenario } from '../../reports/site/site-data';
import { type RepeatedEntry, withoutRepeats } from '../../reports/trace-text';
import type { Problem } from '../../suite/conclusion';
import { linesOf, parseSteps } from './gherkin';
import { play } from './play';

/** The model's answers to a scenario of the suite, and its problem if it does not pass. */
export async function modelTrace(scenario: SuiteScenario): Promise<{ trace: RepeatedEntry[]; problem?: Problem }> {
  const { world, problem } = await play({ ...scenario, steps: parseSteps(linesOf(scenario.steps)) });
  return { trace: withoutRepeats(world.trace.entries(world.blocks, world.device.hardware)), problem };
}
