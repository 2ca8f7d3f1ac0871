import type { Problem } from '../../suite/conclusion';

/** The device did not do what the scenario says. Any other error in a step is no fault of the device. */
export class Mismatch extends Error {
  constructor(
    message: string,
    readonly detail: Omit<Problem, 'message'> = {},
  ) {
    super(message);
  }
}

export function expectSame(subject: string, expected: string | number, actual: string | number): void {
  if (expected !== actual) throw new Mismatch(`${subject} is wrong`, { expected: `${expected}`, actual: `${actual}` });
}
