import { complaint } from '../schemas/validate';
import { DEVICES } from '../suite/devices';
import type { Scenario } from '../suite/scenarios';
import { senseSchema } from '../suite/sense-schema';
import { findingId } from './findings';
import { type Failure, failuresOf, type Results, type ScenarioResult } from './results';

export interface KnownFailure {
  readonly id: string;
  readonly reason?: string;
}

/** The failures that a target is known to have. It excuses them in CI, and never on a certificate. */
export interface Baseline {
  readonly $schema?: string;
  readonly formatVersion: 1;
  readonly failures: readonly KnownFailure[];
}

export const EMPTY_BASELINE: Baseline = { formatVersion: 1, failures: [] };

export interface BaselineComparison {
  readonly known: readonly Failure[];
  readonly newFailures: readonly Failure[];
  readonly unexpectedPasses: readonly ScenarioResult[];
  /** Entries for a scenario that is gone, or that this target no longer runs, or for a finding that is gone. */
  readonly stale: readonly (KnownFailure & { readonly why: string })[];
}

/** Throws an error that says what is wrong with the text. */
export function parseBaseline(text: string): Baseline {
  const content: unknown = JSON.parse(text);
  const problem = complaint(content, 'baseline');
  if (problem) throw new Error(problem);
  const baseline = content as Baseline;
  const failures = baseline.failures.map((failure) => ({ ...failure, id: failure.id.trim() }));
  const ids = failures.map(({ id }) => id);
  const repeated = ids.find((id, index) => ids.indexOf(id) !== index);
  if (repeated) throw new Error(`${repeated} is listed twice`);
  return { ...baseline, failures };
}

/** An entry for a scenario that was not selected is left alone, so that a part of the suite can be run. */
export function compareWithBaseline(
  baseline: Baseline,
  results: Results,
  suite: readonly Scenario[],
): BaselineComparison {
  const listed = new Set(baseline.failures.map(({ id }) => id));
  const existing = new Set(suite.map(({ id }) => id));
  const verdicts = new Map(results.scenarios.map(({ id, verdict }) => [id, verdict]));
  const failures = failuresOf(results);
  const ranWhole = (name: string): boolean => suite.every(({ id, device }) => device !== name || verdicts.has(id));
  const blocked = new Set(results.scenarios.filter(({ trace, blockedBy }) => blockedBy ?? trace).map(({ id }) => id));
  const findable = possibleFindings();
  return {
    known: failures.filter(({ id }) => listed.has(id)),
    newFailures: failures.filter(({ id }) => !listed.has(id)),
    unexpectedPasses: results.scenarios.filter(({ id, verdict }) => verdict === 'pass' && listed.has(id)),
    stale: baseline.failures.flatMap((failure) => {
      const device = findable.get(failure.id);
      if (device) {
        const gone = ranWhole(device) && !results.findings.some(({ id }) => id === failure.id);
        return gone ? [{ ...failure, why: 'no dump breaks this rule now' }] : [];
      }
      const verdict = verdicts.get(failure.id);
      if (!existing.has(failure.id)) return [{ ...failure, why: 'no scenario has this ID' }];
      if (blocked.has(failure.id)) return [];
      return verdict === 'untested' || verdict === 'not-applicable'
        ? [{ ...failure, why: `it is now ${verdict}` }]
        : [];
    }),
  };
}

/** The ID of each finding that a run could make, with its device. */
function possibleFindings(): Map<string, string> {
  return new Map(
    DEVICES.flatMap(({ hardware, senseSchemas }) =>
      senseSchemas
        .flatMap((name) => senseSchema(name).allOf)
        .map(({ title }) => [findingId(hardware, title), hardware]),
    ),
  );
}

export function agrees({ newFailures, unexpectedPasses, stale }: BaselineComparison): boolean {
  return newFailures.length + unexpectedPasses.length + stale.length === 0;
}

/** Entries that still hold keep their reasons. */
export function updateBaseline(
  baseline: Baseline,
  { newFailures, unexpectedPasses, stale }: BaselineComparison,
): Baseline {
  const dropped = new Set([...unexpectedPasses, ...stale].map(({ id }) => id));
  const failures = [
    ...baseline.failures.filter(({ id }) => !dropped.has(id)),
    ...newFailures.map(({ id }) => ({ id })),
  ];
  return { ...baseline, failures: failures.sort((a, b) => (a.id < b.id ? -1 : 1)) };
}
