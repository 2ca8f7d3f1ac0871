import { complaint } from '../schemas/validate';
import type { Verdict } from '../suite/conclusion';
import type { Results } from './results';

/** A scenario or a finding that differs between two runs. */
export interface Change {
  readonly id: string;
  /** Absent where a run did not have it. */
  readonly before?: Verdict;
  readonly after?: Verdict;
  readonly cause?: string;
}

export interface Difference {
  /** What passed and does not now, and what has begun to fail or to break. */
  readonly regressions: readonly Change[];
  readonly fixes: readonly Change[];
  readonly others: readonly Change[];
  readonly added: readonly Change[];
  readonly removed: readonly Change[];
  readonly certificatesLost: readonly string[];
  readonly certificatesGained: readonly string[];
}

/** Throws an error that says what is wrong with the text. */
export function parseResults(text: string): Results {
  const content: unknown = JSON.parse(text);
  const problem = complaint(content, 'results');
  if (problem) throw new Error(problem);
  return content as Results;
}

export function diff(older: Results, newer: Results): Difference {
  const [before, after] = [verdictsOf(older, newer), verdictsOf(newer, older)];
  const changes = [...new Set([...before.keys(), ...after.keys()])]
    .map((id) => ({ id, before: before.get(id)?.verdict, after: after.get(id)?.verdict, cause: after.get(id)?.cause }))
    .filter((change) => change.before !== change.after);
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

function kindOf({ before, after }: Change): 'regression' | 'fix' | 'other' | 'added' | 'removed' {
  if (!after) return 'removed';
  if (before === 'pass' || after === 'error' || (after === 'fail' && before !== 'error')) return 'regression';
  if (!before) return 'added';
  return after === 'pass' ? 'fix' : 'other';
}

/** A finding of the other run counts as passed here only if each scenario that showed it took dumps here too. */
function verdictsOf(results: Results, other: Results): Map<string, { verdict: Verdict; cause?: string }> {
  const sensed = new Set(
    results.scenarios
      .filter(({ senseDumps, partialSenseDumps }) => senseDumps?.length || partialSenseDumps)
      .map(({ id }) => id),
  );
  const absent = other.findings.filter(({ scenarios }) => scenarios.every((id) => sensed.has(id)));
  return new Map<string, { verdict: Verdict; cause?: string }>([
    ...results.scenarios.map(({ id, verdict, problem }) => [id, { verdict, cause: problem?.message }] as const),
    ...absent.map(({ id }) => [id, { verdict: 'pass' }] as const),
    ...results.findings.map(({ id, dump }) => [id, { verdict: 'fail', cause: `sense ${dump}` }] as const),
  ]);
}

function granted({ certificates }: Results): string[] {
  return certificates.filter((certificate) => certificate.granted).map(({ device, level }) => `${device} ${level}`);
}
