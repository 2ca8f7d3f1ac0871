import type { TapeWorld } from '../step_definitions/support/world';
import type { Conclusion } from '../suite/conclusion';
import { dumpsTaken } from './hindsight/dumps-taken';
import { historyOf } from './hindsight/history';
import { impliedTapes } from './hindsight/implied-tapes';

/** What a finished scenario came to, with the evidence that a reader of a failure needs. */
export function conclude({ stopped, device: { hardware }, trace, blocks }: TapeWorld): Conclusion {
  const { verdict = 'pass', problem } = stopped ?? {};
  const history = historyOf(trace.exchanges);
  const conclusion = { verdict, problem, ...dumpsTaken(history, hardware) };
  if (verdict !== 'fail' && verdict !== 'error') return conclusion;
  return { ...conclusion, trace: trace.entries(blocks, hardware), tapes: impliedTapes(history, blocks, hardware) };
}
