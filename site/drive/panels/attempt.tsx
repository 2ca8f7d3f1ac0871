import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { addSteps } from '../history';

/** Resolves to whether the steps were added. */
type Attempt = (...added: Parameters<typeof addSteps>) => Promise<boolean>;

/** A way to add steps to the session, and the place where a refusal shows. */
export function useAttempt(): [Attempt, refusal: JSX.Element] {
  const [refusal, setRefusal] = useState<string>();
  const attempt: Attempt = async (...added) => {
    const problem = await addSteps(...added).then(
      () => undefined,
      (error: Error) => error.message,
    );
    setRefusal(problem);
    return problem === undefined;
  };
  return [attempt, <div role="alert">{refusal && <p class="slip theirs">Nothing was done: {refusal}</p>}</div>];
}
