import { fork } from 'node:child_process';
import path from 'node:path';
import type { RawConclusion } from '../raw-conclusion';
import type { Scenario } from '../../suite/scenarios';
import type { TargetChoice } from '../../targets/open-target';
import type { RunPlan } from '../run-scenarios';
import { Backlog } from './backlog';
import type { Answer, Assignment } from './messages';

type Plan = Required<RunPlan>;

const CHILD = path.join(__dirname, `child${path.extname(__filename)}`);

/**
 * Shares the scenarios out among child processes, each of which opens the target of `choice`. Cucumber's
 * own workers are slower than none on the model: they start anew for each device, and send a message for every step.
 */
export async function runInWorkers(
  plan: RunPlan,
  workers: number,
  choice: TargetChoice,
): Promise<Map<Scenario, RawConclusion>> {
  const conclusions = new Map<Scenario, RawConclusion>();
  const onConclusion: Plan['onConclusion'] = (scenario, conclusion) => {
    conclusions.set(scenario, conclusion);
    plan.onConclusion?.(scenario, conclusion);
  };
  const backlog = new Backlog(plan.scenarios, workers);
  const firstBatches = Array.from({ length: workers }, () => backlog.take()).filter((batch) => batch.length > 0);
  await Promise.all(
    firstBatches.map((scenarios) => workInChild({ ...plan, scenarios, onConclusion }, backlog, choice)),
  );
  return conclusions;
}

/** If the child dies, what it had not finished is an error, and the others go on. */
function workInChild(
  { scenarios: first, greeting, onConclusion }: Plan,
  backlog: Backlog,
  choice: TargetChoice,
): Promise<void> {
  const child = fork(CHILD);
  let batch = first;
  let unfinished = new Map<string, Scenario>();

  function assign(scenarios: readonly Scenario[]): void {
    if (scenarios.length === 0) return child.disconnect();
    batch = scenarios;
    unfinished = new Map(scenarios.map((scenario) => [scenario.id, scenario]));
    // If it cannot be reached, its exit says why.
    child.send({ choice, greeting, scenarios } satisfies Assignment, () => {});
  }

  child.on('message', (answer: Answer) => {
    if (answer === 'free') return assign(backlog.take(batch));
    const scenario = unfinished.get(answer.id);
    unfinished.delete(answer.id);
    if (scenario) onConclusion(scenario, answer.conclusion);
  });
  assign(first);

  return new Promise((resolve, reject) => {
    child.once('error', reject).once('exit', (status, signal) => {
      const message = `its worker process ${signal ? `was ended by ${signal}` : `exited with status ${status}`}`;
      for (const scenario of unfinished.values()) onConclusion(scenario, { verdict: 'error', problem: { message } });
      unfinished.clear();
      resolve();
    });
  });
}
