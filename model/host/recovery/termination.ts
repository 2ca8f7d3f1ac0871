import type { Completion, Host } from './host';
import type { Ending } from './io';

/** Leaves recovery, from however deep in it, to post a completion that is not normal. */
export class Termination extends Error {
  constructor(
    readonly posted: 'check' | 'error',
    readonly ending: Ending,
    condition: string,
    readonly unwritten?: readonly Uint8Array[],
  ) {
    super(condition);
  }
}

/** The way back to the operating system, which leads through programmed recovery if anything went wrong. */
export async function exit({ programmedRecovery }: Host, completion: Completion): Promise<Completion> {
  return programmedRecovery && completion.posted !== 'normal' ? programmedRecovery(completion) : completion;
}
