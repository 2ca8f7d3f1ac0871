import type { Failure } from './perform';
import { MARK, WRITE_TYPE } from './sequence';
import { isMountStep } from './step';

/**
 * Whether a wrong answer is the fault of its own command, whatever went before. Most are not known to be: a Read gets
 * wrong data just as well if a Write spoilt the block, or a space left the tape in the wrong place.
 */
export function isSelfEvident({ steps, at, departure: { of, check } }: Failure): boolean {
  const step = steps[at];
  if (!step || isMountStep(step)) return true;
  const { code } = step.move;
  const noOtherSuspect = steps.slice(1, at).every((earlier) => !isMountStep(earlier) && earlier.move.code === code);
  // The status is judged first, so the device itself has said that it met the tape mark.
  const movedDataAtMark = (of === 'data' || of === 'count') && step.record === MARK;
  const wasNotRefused =
    WRITE_TYPE.includes(code) && check?.of === 'status' && check.condition === 'unit check' && check.presented;
  return noOtherSuspect || movedDataAtMark || wasNotRefused;
}
