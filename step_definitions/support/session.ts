import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Greeting, Target } from '../../targets/target';

/** What the runner tells each scenario. Under a plain `cucumber-js` it is all absent, and the model is the target. */
export interface SessionParameters {
  readonly greeting?: Greeting;
  readonly device?: string;
}

let current: Target | undefined;

/** One target serves all the scenarios of this process. */
export function sessionTarget(): Target {
  return (current ??= new ReferenceTarget());
}

/** Has the scenarios of this process use a target that is open already. */
export function adoptTarget(target: Target): void {
  current = target;
}

/** The target, if it is the sound model itself and nothing made from it. */
export function sessionModel(): ReferenceTarget | undefined {
  return current?.constructor === ReferenceTarget ? current : undefined;
}
