import { Arbitrary, asyncProperty, check, type Stream, stream, Value } from 'fast-check';
import type { Failure } from './perform';
import type { Sequence } from './sequence';
import { simplerThan, weight } from './simpler';
import type { Step } from './step';
import type { Trials } from './trials';

/** A sequence to try, and once it has failed, as much of it as that took. */
interface Candidate {
  readonly steps: readonly Step[];
  failure?: Failure;
}

/** fast-check's own arrays would shrink one field at a time, and know nothing of mounting a tape in place of writing it. */
class Simplifications extends Arbitrary<Candidate> {
  private readonly tried = new Set<string>();

  constructor(
    private readonly first: Candidate,
    private readonly trials: Trials,
  ) {
    super();
  }

  generate(): Value<Candidate> {
    return new Value(this.first, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is Candidate {
    return value === this.first;
  }

  shrink({ failure }: Candidate): Stream<Value<Candidate>> {
    return stream(this.candidates(movesOf(failure?.steps ?? [])));
  }

  private *candidates(sequence: Sequence): Generator<Value<Candidate>> {
    const heaviest = weight(sequence);
    for (const simpler of simplerThan(sequence, this.trials.port.rulebook)) {
      if (this.trials.spent) return;
      const steps = this.trials.plan(simpler);
      const moves = movesOf(steps);
      const key = JSON.stringify(moves);
      if (moves.length === 0 || weight(moves) >= heaviest || this.tried.has(key)) continue;
      this.tried.add(key);
      yield new Value({ steps }, undefined);
    }
  }
}

/** The simplest failure that the trials can reach from this one. A crash shrinks only to a crash. */
export async function shrink(failure: Failure, trials: Trials): Promise<Failure> {
  const crashed = ({ departure }: Failure): boolean => departure.of === 'crash';
  const property = asyncProperty(new Simplifications({ steps: failure.steps, failure }, trials), async (candidate) => {
    candidate.failure ??= await trials.perform(candidate.steps);
    return !candidate.failure || crashed(candidate.failure) !== crashed(failure);
  });
  const { counterexample, errorInstance } = await check(property, { numRuns: 1, seed: 0 });
  const simplest = counterexample?.[0].failure;
  if (!simplest) throw errorInstance;
  return simplest;
}

export function movesOf(steps: readonly Step[]): Sequence {
  return steps.map(({ move }) => move);
}
