import { refusalOf } from '../step_definitions/support/idle-scenario';
import type { MeansUsed } from '../step_definitions/support/means';
import type { RawObjection } from '../step_definitions/support/objections';
import type { TapeWorld } from '../step_definitions/support/world';
import type { Conclusion, Problem } from '../suite/conclusion';
import { dumpsTaken } from './hindsight/dumps-taken';
import { historyOf } from './hindsight/history';
import { impliedTapes } from './hindsight/implied-tapes';

/** What a scenario came to by itself. Attribution then weighs it against the others. */
export interface RawConclusion extends Omit<Conclusion, 'objections' | 'broken' | 'blockedBy'> {
  readonly objections?: readonly RawObjection[];
  readonly means?: MeansUsed;
}

export function rawConclusion(world: TapeWorld): RawConclusion {
  const { means, device, trace, blocks } = world;
  const history = historyOf(trace.exchanges);
  const conclusion: RawConclusion = {
    ...(refusalOf(world) ?? verdictOf(world)),
    ...dumpsTaken(history, device.hardware),
    means: means.used,
  };
  if (conclusion.verdict !== 'fail' && conclusion.verdict !== 'error') return conclusion;
  return {
    ...conclusion,
    trace: trace.entries(blocks, device.hardware),
    tapes: impliedTapes(history, blocks, device.hardware),
  };
}

/** Whatever else stopped the scenario, a failed check stands. */
function verdictOf({ objections: { all }, stopped, unfinished }: TapeWorld): RawConclusion {
  if (!all[0]) return stopped ?? { verdict: 'pass' };
  // A check that could not be made is as undone as one that was never reached.
  const undone = (unfinished || stopped !== undefined) && { unfinished: true };
  return { verdict: 'fail', problem: problemOf(all[0]), objections: all, ...undone };
}

export function problemOf({ message, step, expected, actual, bits }: Problem): Problem {
  return { message, step, expected, actual, bits };
}
