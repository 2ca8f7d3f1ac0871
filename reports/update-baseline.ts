import { type Baseline, entriesOf, type KnownFailure } from './baseline';
import type { BaselineComparison } from './comparison';
import { failuresOf, isBlocked, type Results } from './results';
import { mannerOf } from './symptoms';

/** Gives format 2. Entries keep their reasons, also while blocked; a new one gets the title of its cause, if that is known. */
export function updateBaseline(baseline: Baseline, results: Results, { stale, excused }: BaselineComparison): Baseline {
  const knownCauses = results.causes.filter(({ known }) => known);
  const reasons = new Map([
    ...knownCauses.flatMap(({ title, scenarios, findings }) =>
      [...scenarios, ...findings].map((id) => [id, title] as const),
    ),
    ...entriesOf(baseline).flatMap(({ id, reason }) => (reason === undefined ? [] : [[id, reason] as const])),
  ]);
  const entry = ({ id }: KnownFailure): KnownFailure => ({ id, reason: reasons.get(id) });

  const settled = new Set([...results.scenarios, ...results.findings, ...stale, ...excused].map(({ id }) => id));
  const merged = (older: readonly KnownFailure[], newer: readonly KnownFailure[]): KnownFailure[] =>
    [...older.filter(({ id }) => !settled.has(id)), ...newer].sort((one, other) => (one.id < other.id ? -1 : 1));
  return {
    ...baseline,
    formatVersion: 2,
    failures: merged(
      baseline.failures,
      failuresOf(results).map((failure) => ({ ...entry(failure), ...('verdict' in failure && mannerOf(failure)) })),
    ),
    blocked: merged(baseline.blocked ?? [], results.scenarios.filter(isBlocked).map(entry)),
  };
}
