import { TargetError, Unsupported } from '../../targets/target';
import type { SequencePort } from './port';
import { type Failure, perform } from './perform';
import { plan, type Screen } from './planner';
import type { Sequence } from './sequence';
import type { Step } from './step';

/** An allowance is in commands and mounts, and a power-on costs about so many of them. */
const POWER_ON_COST = 30;
/** Each may be a time-out of seconds. */
const MOST_CRASHES = 12;

/** The further runs that one failure is worth. When they are spent, or the target declines one, all seem to pass. */
export class Trials {
  /** The target would not run a sequence, as a recording does not. */
  declined = false;
  private crashes = 0;

  constructor(
    readonly port: SequencePort,
    private readonly screen: Screen | undefined,
    private allowance: number,
    private readonly signal?: AbortSignal,
  ) {}

  get spent(): boolean {
    return this.declined || this.allowance <= 0 || this.crashes >= MOST_CRASHES || Boolean(this.signal?.aborted);
  }

  plan(sequence: Sequence): Step[] {
    return plan(sequence, this.port.rulebook, this.screen).steps;
  }

  async perform(steps: readonly Step[]): Promise<Failure | undefined> {
    if (this.spent) return undefined;
    try {
      const failure = await perform(steps, this.port);
      this.allowance -= POWER_ON_COST + (failure?.steps ?? steps).length;
      if (failure?.departure.of === 'crash') this.crashes++;
      return this.signal?.aborted ? undefined : failure;
    } catch (error) {
      if (!(error instanceof Unsupported || error instanceof TargetError)) throw error;
      this.declined = true;
      return undefined;
    }
  }
}
