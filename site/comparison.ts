/** What the targets have in common, and where they part. */

import { type Cause, mostHarmfulFirst } from '../reports/causes/cause';
import { groupBy } from '../reports/group-by';
import type { Outcome } from './outcomes';
import type { Report } from './report';

export function outcomeOn({ scenarioById }: Report, id: string): Outcome {
  return scenarioById.get(id)?.verdict ?? 'not-run';
}

/** A target that did not run a scenario has no say in it. */
export function differ(id: string, reports: readonly Report[]): boolean {
  const outcomes = reports.map((report) => outcomeOn(report, id)).filter((outcome) => outcome !== 'not-run');
  return new Set(outcomes).size > 1;
}

export interface SharedCause {
  /** As the first target that has it gives it. */
  readonly cause: Cause;
  /** Those that it fails or blocks on any of the targets. */
  readonly scenarios: readonly string[];
}

/** Causes with the same title are one. Only those that touch the scenarios wanted, the most harmful first. */
export function sharedCauses(reports: readonly Report[], wanted: ReadonlySet<string>): SharedCause[] {
  const alike = groupBy(
    reports.flatMap(({ run }) => run.causes),
    ({ title }) => title,
  );
  return [...alike.values()]
    .map((causes) => {
      const touched = new Set(causes.flatMap(({ scenarios, blocked }) => [...scenarios, ...blocked]));
      return { cause: causes[0], scenarios: [...touched].filter((id) => wanted.has(id)) };
    })
    .filter(({ scenarios }) => scenarios.length > 0)
    .sort((one, other) => mostHarmfulFirst(one.cause, other.cause));
}
