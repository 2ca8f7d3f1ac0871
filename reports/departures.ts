import type { Cause } from './causes/cause';
import { type Failure, failuresOf } from './results';
import type { Run } from './run';

/** A cause, with the failures under it that a report spells out. */
export interface ReportedCause {
  /** From 1, among all the causes of the run. */
  readonly number: number;
  readonly cause: Cause;
  /** Its example first, if that is among them. */
  readonly failures: readonly Failure[];
}

/** With a baseline, only the causes of failures that are new or have changed. */
export function reportedCauses({ results, comparison }: Run): ReportedCause[] {
  const reported = comparison ? [...comparison.newFailures, ...comparison.changed] : failuresOf(results);
  return results.causes.flatMap((cause, index) => {
    const failures = reported
      .filter(({ id }) => cause.scenarios.includes(id) || cause.findings.includes(id))
      .sort((one, other) => Number(other.id === cause.example) - Number(one.id === cause.example));
    return failures.length > 0 ? [{ number: index + 1, cause, failures }] : [];
  });
}

/** The ways to depart from a baseline other than a new failure, each under its heading. */
export function departures({ comparison }: Run): [heading: string, { id: string; why?: string }[]][] {
  if (!comparison) return [];
  const { changed, newlyBlocked, unexpectedPasses, stale } = comparison;
  return [
    ['Failing in another way than the baseline says', [...changed]],
    [
      'Blocked, though the baseline does not say so',
      newlyBlocked.map(({ id, blockedBy, problem }) => ({
        id,
        why: [problem?.message, blockedBy && `blocked by ${blockedBy.join(', ')}`].filter(Boolean).join('; '),
      })),
    ],
    ['Passing, though the baseline lists them', unexpectedPasses.map(({ id }) => ({ id }))],
    ['Stale baseline entries', [...stale]],
  ];
}
