import type { Ccw } from '../../../channel/ccw';
import { control } from '../commands';
import { type Host, tell } from '../host';
import { type Ending, senseBit } from '../io';
import { MessageCode } from '../message';
import { Termination } from '../termination';
import { type RetryGroup, UserProgram } from '../user-program';
import { check, type Finding } from './checking-order';
import type { Procedures } from './procedures';

/**
 * Makes one retry and returns how that ended, or returns nothing if the error is permanent.
 * `retries` is how many this action has counted for the retry group so far.
 */
export type Action = (incident: Incident, failure: Ending, retries: number) => Promise<Ending | undefined>;

/** What is the same for every error on a unit. */
export interface Setting {
  readonly host: Host;
  readonly procedures: Procedures;
  /** The latest Mode Set 1 that the unit was given. */
  readonly modeSet: Ccw | undefined;
  readonly recover: (program: UserProgram, group: RetryGroup, ending: Ending) => Promise<Ending>;
}

/** One retry group that has failed, and the means to recover it. */
export class Incident {
  readonly host: Host;
  readonly procedures: Procedures;
  /** The mode set if the unit is seven-track, as a list to put before other commands. */
  readonly modeSet: readonly Ccw[];

  /** @param repeated Whether the operator has asked for the procedure to be gone through again. */
  constructor(
    private readonly setting: Setting,
    readonly program: UserProgram,
    readonly group: RetryGroup,
    private readonly failure: Ending,
    readonly repeated: boolean,
  ) {
    this.host = setting.host;
    this.procedures = setting.procedures;
    this.modeSet = setting.modeSet && senseBit(failure, 1, 3) ? [setting.modeSet] : [];
  }

  /** Issues the retry group again, chained from the mode set and any further commands. */
  reissue(...prefix: readonly Ccw[]): Promise<Ending> {
    return this.program.reissue(this.failure.unit, this.group, [...this.modeSet, ...prefix]);
  }

  /** Issues a motion command, with recovery of its own. Returns false if it ran into load point. */
  async move(command: number): Promise<boolean> {
    const program = new UserProgram(this.host.port, [control(command)]);
    const group = program.groupAt({ ccw: 0 });
    const ending = await program.reissue(this.failure.unit, group, this.modeSet);
    if (check(ending)?.condition === 'LOAD POINT') return false;
    await this.setting.recover(program, group, ending).catch((error: unknown) => {
      throw error instanceof Termination ? this.permanent(error.ending, error.message) : error;
    });
    return true;
  }

  /** Ends recovery with a permanent error other than the one that began it. */
  abandon(ending: Ending, { condition }: Finding): never {
    tell(this.host, MessageCode.error, condition, ending);
    throw this.permanent(ending, condition);
  }

  /** Whatever became of recovery's own command, it is the user's retry group that has failed. */
  private permanent(ending: Ending, condition: string): Termination {
    const { ccw, residual } = this.failure;
    return new Termination('error', { ...ending, ccw, residual }, condition);
  }
}
