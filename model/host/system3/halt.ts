/** What the operator may do besides cancel: go on regardless, see to the unit and try again, or replace the card. */
export type Option = 'continue' | 'retry' | 'correct';

/** The system stops and says why. When it is thrown at a program, the job is cancelled. */
export class Halt extends Error {
  constructor(
    message: string,
    readonly option?: Option,
  ) {
    super(message);
  }
}

export class NotReady extends Halt {
  constructor(
    name: string,
    readonly unit: number,
  ) {
    super(`${name} is not ready`, 'retry');
  }
}

/** A tape runaway: the unit read blank tape in search of a record, until the tape came off its reel. */
export class Runaway extends Halt {}

export interface Answer {
  readonly option: Option | 'cancel';
  /** With `correct`: what takes the place of the statement in error. */
  readonly cards?: string;
}

/** The operator, who answers each halt that offers a choice. */
export type Operator = (halt: Halt) => Promise<Answer>;
