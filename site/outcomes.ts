import type { Verdict } from '../suite/conclusion';

/** `not-accused` is a failure as seen from a requirement that it names but does not accuse. */
export type Outcome = Verdict | 'not-run' | 'not-accused';

/** What most needs a reader's attention comes first. */
export const OUTCOMES: readonly Outcome[] = [
  'fail',
  'error',
  'untested',
  'not-accused',
  'pass',
  'not-applicable',
  'not-run',
];

interface Judged {
  readonly verdict: Outcome;
  readonly requirements: readonly string[];
  readonly broken?: readonly string[];
}

/** A failure in the results of an earlier release does not say, and stands against all of its requirements. */
export function accusedBy({ verdict, requirements, broken }: Judged): readonly string[] {
  return verdict === 'fail' ? (broken ?? requirements) : [];
}

export function outcomeFor(requirement: string, scenario: Judged): Outcome {
  return scenario.verdict === 'fail' && !accusedBy(scenario).includes(requirement) ? 'not-accused' : scenario.verdict;
}

export function worstFirst<Item extends { readonly verdict: Outcome }>(items: readonly Item[]): Item[] {
  return items.toSorted((one, other) => OUTCOMES.indexOf(one.verdict) - OUTCOMES.indexOf(other.verdict));
}
