import type { Block, Data } from './blocks';
import type { Command, MARK, Mount, Shape } from './sequence';

/** One CCW. A read's area has no data. */
export interface Area {
  readonly count: number;
  readonly data?: Data;
  readonly skip?: boolean;
}

/** The status that a command may rightly end with, beyond channel end and device end. */
export type Condition = 'unit check' | 'unit exception' | 'incorrect length';

/** Something that the answer must show, with the requirement that says so. */
export type Check = { readonly requirement: string } & (
  | { readonly of: 'status'; readonly condition: Condition; readonly presented: boolean }
  /** What the command's area with this index holds. The rest of the area is untouched. */
  | { readonly of: 'data'; readonly area: number; readonly data: Data }
  | { readonly of: 'count'; readonly bytes: number }
  /** Bits 8 to 31 of the first block ID. */
  | { readonly of: 'block ID'; readonly data: Data }
);

/** A wrong residual count goes with wrong data, so the two are excused together. */
export type Aspect = 'status' | 'transfer';

export function aspectOf({ of }: { readonly of: string }): Aspect {
  return of === 'status' ? 'status' : 'transfer';
}

/** What a command must do where it stands in its sequence. */
export interface Expectation {
  /** The statement of what it does there. Absent for Sense, which is issued only to see that it does no harm. */
  readonly requirement?: string;
  readonly areas: readonly Area[];
  readonly checks: readonly Check[];
  /** Conditions that the manual leaves open here. */
  readonly open?: readonly Condition[];
  /** The block or tape mark that it writes or passes. */
  readonly record?: Shape | typeof MARK;
  /** What sets this use of the command apart from the plainest, in a few words each. */
  readonly traits: readonly string[];
}

export interface CommandStep extends Expectation {
  readonly move: Command;
  /** For a write-type command on a short tape: how many records lie behind it. */
  readonly nearMarker?: number;
  /** What is known to be wrong here, and does no harm to what follows. */
  readonly excused?: readonly Aspect[];
}

export interface MountStep {
  readonly move: Mount;
  readonly records: readonly (Block | typeof MARK)[];
}

/** A move that can be judged, with all that is needed to make it and to judge it. */
export type Step = CommandStep | MountStep;

export function isMountStep(step: Step): step is MountStep {
  return 'records' in step;
}

/** Whether the command is sure to end with nothing that would break a chain. */
export function endsNormally({ checks, open = [] }: Expectation): boolean {
  return open.length === 0 && !checks.some((check) => check.of === 'status' && check.presented);
}
