import type { Verdict } from '../suite/conclusion';
import type { StoredResults } from './read-results';
import type { ScenarioResult } from './results';
import { changeOfManner, type Manner, mannerOf } from './symptoms';

/** A scenario or a finding that differs between two runs. */
export interface Change {
  readonly id: string;
  /** Absent where a run did not have it. */
  readonly before?: Verdict;
  readonly after?: Verdict;
  readonly cause?: string;
}

export interface Difference {
  /** What passed and does not now, what has begun to fail or to break, and what fails in another way. */
  readonly regressions: readonly Change[];
  readonly fixes: readonly Change[];
  readonly others: readonly Change[];
  readonly added: readonly Change[];
  readonly removed: readonly Change[];
  readonly certificatesLost: readonly string[];
  readonly certificatesGained: readonly string[];
}

export function diff(older: StoredResults, newer: StoredResults): Difference {
  const [before, after] = [verdictsOf(older, newer), verdictsOf(newer, older)];
  const earlier = new Map(older.scenarios.map((scenario) => [scenario.id, scenario]));
  const changedFailures = new Map(newer.scenarios.map((now) => [now.id, changeOfFailure(earlier.get(now.id), now)]));
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .map((id) => ({
      id,
      before: before.get(id)?.verdict,
      after: after.get(id)?.verdict,
      cause: changedFailures.get(id) ?? after.get(id)?.cause,
    }))
    .filter((change) => change.before !== change.after || changedFailures.get(change.id));
  const ofKind = (kind: ReturnType<typeof kindOf>): Change[] => changes.filter((change) => kindOf(change) === kind);
  const [grantedBefore, grantedAfter] = [granted(older), granted(newer)];
  return {
    regressions: ofKind('regression'),
    fixes: ofKind('fix'),
    others: ofKind('other'),
    added: ofKind('added'),
    removed: ofKind('removed'),
    certificatesLost: grantedBefore.filter((name) => !grantedAfter.includes(name)),
    certificatesGained: grantedAfter.filter((name) => !grantedBefore.includes(name)),
  };
}

/** In words, if the scenario fails in both runs, but not alike. */
function changeOfFailure(before: ScenarioResult | undefined, after: ScenarioResult): string | undefined {
  if (before?.verdict !== 'fail' || after.verdict !== 'fail') return undefined;
  const [was, is] = [mannerOf(before), mannerOf(after)];
  if (was && is) return changeOfManner(was, is);
  // The first release kept only words, which cannot be held against those of another release.
  const inWords = ({ problem }: ScenarioResult): Manner => ({ symptoms: [problem?.actual ?? problem?.message ?? ''] });
  return (was ?? is) ? undefined : changeOfManner(inWords(before), inWords(after));
}

function kindOf({ before, after }: Change): 'regression' | 'fix' | 'other' | 'added' | 'removed' {
  if (!after) return 'removed';
  if (before === 'pass' || after === 'error' || (after === 'fail' && before !== 'error')) return 'regression';
  if (!before) return 'added';
  return after === 'pass' ? 'fix' : 'other';
}

/** A finding of the other run counts as passed here only if each scenario that showed it took dumps here too. */
function verdictsOf(results: StoredResults, other: StoredResults): Map<string, { verdict: Verdict; cause?: string }> {
  const sensed = new Set(
    results.scenarios
      .filter(({ senseDumps, partialSenseDumps }) => senseDumps?.length || partialSenseDumps)
      .map(({ id }) => id),
  );
  const absent = other.findings.filter(({ scenarios }) => scenarios.every((id) => sensed.has(id)));
  return new Map<string, { verdict: Verdict; cause?: string }>([
    ...results.scenarios.map(({ id, verdict, problem, blockedBy }) => {
      const cause = blockedBy ? `blocked by ${blockedBy.join(', ')}` : problem?.message;
      return [id, { verdict, cause }] as const;
    }),
    ...absent.map(({ id }) => [id, { verdict: 'pass' }] as const),
    ...results.findings.map(({ id, dump }) => [id, { verdict: 'fail', cause: `sense ${dump}` }] as const),
  ]);
}

function granted({ certificates }: StoredResults): string[] {
  return certificates.filter((certificate) => certificate.granted).map(({ device, level }) => `${device} ${level}`);
}
