import type { Problem, Verdict } from '../../suite/conclusion';
import { NotApplicable, TargetError, Unsupported } from '../../targets/target';

/** Why a scenario ended early, where that was no failure of the device. */
export interface Stop {
  readonly verdict: Verdict;
  readonly problem: Problem;
}

export function stopFor(error: unknown, step: string): Stop {
  const problem = { message: error instanceof Error ? error.message : String(error), ...(step && { step }) };
  if (error instanceof Unsupported) return { verdict: 'untested', problem };
  if (error instanceof NotApplicable) return { verdict: 'not-applicable', problem };
  return {
    verdict: 'error',
    problem: { ...problem, ...(error instanceof TargetError && { lastOutput: error.lastOutput }) },
  };
}
