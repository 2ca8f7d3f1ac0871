import type { DataTransfer } from '../../channel/control-unit';
import type { Activity } from '../../clock';
import type { TapeUnit } from './tape-unit';

/** What the control noticed during a command. Each device's sense table says how it shows. */
export type Check = 'command reject' | 'word count zero' | 'tape unit reject';

export interface Execution {
  readonly unit: TapeUnit;
  readonly transfer: DataTransfer;
  /** Notes a check for the next Sense, and returns unit check. */
  readonly check: (check: Check) => number;
}

export interface Command {
  readonly code: number;
  readonly name: string;
  /**
   * A burst command holds the channel until it ends. A motion command gives channel end when it is accepted, and an
   * immediate one device end too.
   */
  readonly kind: 'burst' | 'motion' | 'immediate';
  /** Refused on a file-protected unit. */
  readonly writes?: true;
  /** Accepted only when chained from this command. */
  readonly chainedFrom?: Command;
  /** The unit carries on alone, and the control is free meanwhile. */
  readonly freesControl?: true;
  /** Leaves the sense data of the command before it. */
  readonly keepsSense?: true;
  /** Returns the status that goes with device end. */
  run?(execution: Execution): Activity<number>;
}

export const NORMAL_END = 0;
