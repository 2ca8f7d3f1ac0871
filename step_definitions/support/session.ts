import { DEFAULT_TARGET, openTarget, type TargetChoice } from '../../targets/open-target';
import { type Greeting, type Target } from '../../targets/target';

/** What the runner tells each scenario. Under a plain `cucumber-js` it is all absent, and the model is the target. */
export interface SessionParameters {
  readonly target?: TargetChoice;
  readonly greeting?: Greeting;
  readonly device?: string;
}

let current: Target | undefined;

/** One target serves all the scenarios of this process. */
export function sessionTarget(choice = DEFAULT_TARGET): Target {
  if (current) return current;
  // Cucumber starts a parallel worker where the features are.
  if (choice.directory) process.chdir(choice.directory);
  return (current = openTarget(choice));
}

/** Has the scenarios of this process use a target that is open already. */
export function adoptTarget(target: Target): void {
  current = target;
}

export async function closeSession(): Promise<void> {
  const target = current;
  current = undefined;
  await target?.close?.();
}
