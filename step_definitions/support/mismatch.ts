import type { Problem } from '../../suite/conclusion';

export interface MismatchDetail extends Omit<Problem, 'message'> {
  /** See `Objection`. Without it, `actual` serves, and must then be a figure or a word of the manual. */
  readonly symptom?: string;
  /** The position of the sense field that was wrong. */
  readonly field?: string;
  /** It was the status or the condition code that was wrong. */
  readonly ofStatus?: boolean;
  /** The code of the command at fault, in hexadecimal, where that is not the one that the latest action ended at. */
  readonly command?: string;
  /** The requirement that is broken, where the step knows it better than the scenario's tags do. */
  readonly accuses?: string;
  /** It may only follow from an earlier fault, which the step could not find. So it accuses nothing. */
  readonly consequent?: boolean;
}

/** The device did not do what the scenario says. Any other error in a step is no fault of the device. */
export class Mismatch extends Error {
  constructor(
    message: string,
    readonly detail: MismatchDetail = {},
  ) {
    super(message);
  }
}

/** A command was answered with trouble that the scenario does not mention. */
export class Trouble extends Mismatch {
  constructor(
    message: string,
    detail: MismatchDetail,
    /** The code of the command, in hexadecimal. Absent if the action was no channel program. */
    readonly command: string | undefined,
    /** False for incorrect length alone, after which the command has still done its work. */
    readonly spoilsTheRest: boolean,
  ) {
    super(message, { ...detail, ofStatus: true });
  }
}

/** A check could not be made, because the command that it looks with met trouble. */
export class LookFailed extends Error {
  constructor(readonly trouble: Trouble) {
    super(trouble.message);
  }
}

export function expectSame(
  subject: string,
  expected: string | number,
  actual: string | number,
  detail?: MismatchDetail,
): void {
  if (expected === actual) return;
  throw new Mismatch(`${subject} is wrong`, { expected: `${expected}`, actual: `${actual}`, ...detail });
}
