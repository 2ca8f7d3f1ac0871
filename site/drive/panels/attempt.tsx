import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Step } from '../../stage/gherkin';

/** Adds typed steps to the session, after `played` if that is given. Resolves to why not, if they are refused. */
export type Attempt = (typed: string, played?: Step[]) => Promise<string | undefined>;

/** A way to make an attempt, and the place where a refusal shows. */
export function useAttempt(attempt: Attempt): [submit: (typed: string, accepted?: () => void) => void, JSX.Element] {
  const [refusal, setRefusal] = useState<string>();
  const submit = (typed: string, accepted?: () => void): void =>
    void attempt(typed)
      .catch((error: Error) => error.message)
      .then((problem) => {
        setRefusal(problem);
        if (!problem) accepted?.();
      });
  return [submit, <div role="alert">{refusal && <p class="slip theirs">Nothing was done: {refusal}</p>}</div>];
}
