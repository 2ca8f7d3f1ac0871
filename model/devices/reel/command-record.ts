import { type Findings, NO_FINDINGS } from '../../media/findings';
import type { CodeName } from '../../media/recording';
import type { Work } from './command';
import type { DriveFault } from './drive-faults';

/** What the control itself can notice in a command, apart from what its read circuits find. */
export type Condition =
  | 'command reject'
  | 'bus out check'
  | 'overrun'
  | 'stopped before data'
  | 'empty block'
  | 'not capable'
  | 'ready lost'
  | 'load point'
  | 'tape mark'
  | 'end of tape';

/** The record of one command. Its ending status and the error bits of the sense data are read from this. */
export class CommandRecord {
  mode: CodeName = 'pe';
  fromLoadPoint = false;
  findings: Findings = NO_FINDINGS;
  /** The track that Request Track-in-Error has named for the next read. */
  trackToCorrect: number | undefined;
  private readonly met = new Set<Condition | DriveFault>();

  constructor(readonly work?: Work) {}

  note(event: Condition | DriveFault): void {
    this.met.add(event);
  }

  /** Whether any of these came about. */
  has(...events: readonly (Condition | DriveFault)[]): boolean {
    return events.some((event) => this.met.has(event));
  }

  get nrzi(): boolean {
    return this.mode === 'nrzi7' || this.mode === 'nrzi9';
  }
}
