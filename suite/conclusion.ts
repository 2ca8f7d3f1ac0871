import type { ConditionCode } from '../model/channel/status';
import type { Csw } from '../targets/target';

export const VERDICTS = ['pass', 'fail', 'not-applicable', 'untested', 'error'] as const;
export type Verdict = (typeof VERDICTS)[number];

/** What running one scenario came to. */
export interface Conclusion {
  readonly verdict: Verdict;
  /** Why it is not a pass. */
  readonly problem?: Problem;
  /** For a failure: the requirements that it accuses. */
  readonly broken?: readonly string[];
  /** For a failure: each check that failed. The first is `problem`. */
  readonly objections?: readonly Objection[];
  /** For a failure: some of its steps were left undone. */
  readonly unfinished?: boolean;
  /** For an untested scenario: the broken requirements that kept it from its subject. */
  readonly blockedBy?: readonly string[];
  /** Kept for a failure or an error. */
  readonly trace?: readonly TraceEntry[];
  /** Kept with the trace, for each unit that was given a tape. */
  readonly tapes?: readonly ImpliedTape[];
  /** Every different dump that the scenario took, in hexadecimal. */
  readonly senseDumps?: readonly string[];
  /** Those that the host may have cut short, so that their length says nothing about the device. */
  readonly partialSenseDumps?: readonly string[];
}

/** A tape when the scenario stopped, as far as the status implies it: a target's tape cannot be inspected. */
export interface ImpliedTape {
  readonly unit: number;
  /** How many records lie between load point and the head, and how many there are in all. */
  readonly head: number;
  readonly total: number;
  /** The few on each side of the head, in words, in their order on the tape. */
  readonly behind: readonly string[];
  readonly ahead: readonly string[];
  /** Why the position is unknown. The rest is then the last state that was known. */
  readonly unknown?: string;
}

export interface Problem {
  readonly message: string;
  readonly step?: string;
  readonly expected?: string;
  readonly actual?: string;
  readonly bits?: BitComparison;
  /** What a broken target said last. */
  readonly lastOutput?: string;
}

/** One check that failed. */
export interface Objection extends Problem {
  /** What the device did, in codes and figures, so that it stays the same when the message is reworded. */
  readonly symptom: string;
  /** The code of the command that the action ended at, in hexadecimal. */
  readonly command?: string;
  /** None, if it follows from another objection or from another broken requirement. */
  readonly broken: readonly string[];
}

/** One byte as it was, against the bits that the scenario asks for. */
export interface BitComparison {
  readonly label: string;
  /** High-order bit first. */
  readonly names: readonly string[];
  readonly mask: number;
  readonly expected: number;
  readonly actual: number;
}

/** One request to the target, and the status that came of it. */
export interface TraceEntry {
  readonly step: string;
  readonly action: string;
  readonly program?: readonly TracedCcw[];
  readonly conditionCode?: ConditionCode;
  readonly csws: readonly Csw[];
}

export interface TracedCcw {
  readonly command: number;
  readonly name: string;
  readonly flags: readonly string[];
  readonly count: number;
  /** What was sent or stored, in a few words. */
  readonly data?: string;
}
