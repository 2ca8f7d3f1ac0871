import type { Ccw } from '../../../channel/ccw';
import type { Host } from '../host';
import type { Ending } from '../io';
import type { Operation, UserProgram } from '../user-program';
import type { Finding } from './checking-order';
import type { Procedures } from './procedures';

/** One operation that has failed, and the means to recover it. */
export interface Incident {
  readonly host: Host;
  readonly procedures: Procedures;
  readonly program: UserProgram;
  readonly operation: Operation;
  /** The Mode Set 1 in force if the unit is seven-track, as a list to put before other commands. */
  readonly modeSet: readonly Ccw[];
  /** Whether the operator has asked for the procedure to be gone through again. */
  readonly repeated: boolean;
  /** Issues the operation again, chained from the mode set and any further commands. */
  reissue(...prefix: readonly Ccw[]): Promise<Ending>;
  /** Issues a motion command, with recovery of its own. Returns false if it ran into load point. */
  move(command: number): Promise<boolean>;
  /** Ends recovery with a permanent error other than the one that began it. */
  abandon(ending: Ending, finding: Finding): never;
}

/**
 * Makes one retry and returns how that ended, or returns nothing if the error is permanent.
 * `retries` is how many this action has counted for the operation so far.
 */
export type Action = (incident: Incident, failure: Ending, retries: number) => Promise<Ending | undefined>;
