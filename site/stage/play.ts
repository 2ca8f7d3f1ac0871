/** Runs steps on the model, in the page. */

import { adoptTarget } from '../../step_definitions/support/session';
import { TapeWorld } from '../../step_definitions/support/world';
import type { Problem } from '../../suite/conclusion';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import { pickleOf, type Step } from './gherkin';
import { runStep } from './vocabulary';

export interface Script {
  readonly device: string;
  readonly tags: readonly string[];
  readonly steps: readonly Step[];
}

export interface Played {
  readonly world: TapeWorld;
  /** For each step that went well, how many requests had been made by its end. */
  readonly requestsBy: readonly number[];
  /** Why the next step did not, or why the scenario as a whole does not pass. */
  readonly problem?: Problem;
}

/** The steps share one target, so one script must end before the next begins. */
let playing: Promise<unknown> = Promise.resolve();

/** With `afterStep`, which sees the world after each step, the checks that end a scenario are not made. */
export function play(script: Script, afterStep?: (world: TapeWorld, index: number) => void): Promise<Played> {
  const played = playing.then(() => playNow(script, afterStep));
  playing = played.catch(() => undefined);
  return played;
}

async function playNow({ device, tags, steps }: Script, afterStep: Parameters<typeof play>[1]): Promise<Played> {
  adoptTarget(new ReferenceTarget());
  const world = new TapeWorld({ parameters: { device } } as ConstructorParameters<typeof TapeWorld>[0]);
  const requestsBy: number[] = [];
  const problem = (): Problem | undefined => world.objections.all[0] ?? world.stopped?.problem;

  await world.attempt(() => world.begin(pickleOf(steps, tags)));
  for (const [index, step] of steps.entries()) {
    await world.attempt(() => runStep(world, step));
    if (problem()) break;
    afterStep?.(world, index);
    requestsBy.push(world.trace.exchanges.length);
  }
  if (!afterStep && !problem()) await world.attempt(() => world.finish());
  return { world, requestsBy, problem: problem() };
}
