// The program of each worker process.
import { openTarget } from '../../targets/open-target';
import type { Target } from '../../targets/target';
import { runScenarios } from '../run-scenarios';
import type { Answer, Assignment } from './messages';

let target: Target | undefined;
let busy = false;

function answer(message: Answer): void {
  // A runner that has gone is dealt with below.
  process.send?.(message, () => {});
}

async function work({ choice, greeting, scenarios }: Assignment): Promise<void> {
  busy = true;
  target ??= openTarget(choice);
  await runScenarios({ scenarios, target, greeting, onConclusion: ({ id }, conclusion) => answer({ id, conclusion }) });
  busy = false;
  answer('free');
}

process.on('message', (assignment: Assignment) => void work(assignment));
process.once('disconnect', () => {
  // In the middle of a batch, the runner has been killed. The janitor clears up after the target.
  if (busy) process.exit();
  void target?.close?.();
});
