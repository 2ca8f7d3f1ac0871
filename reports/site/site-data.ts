import type { Conclusion, ImpliedTape, Verdict } from '../../suite/conclusion';
import type { Scenario } from '../../suite/scenarios';
import type { Coverage, RequirementCoverage } from '../coverage';
import type { Results } from '../results';
import type { Run } from '../run';
import type { ModelCoverage } from '../snapshot';
import { type RepeatedEntry, withoutRepeats } from '../trace-text';

/** The site shows the whole suite, and so also what this run left out. */
export type Outcome = Verdict | 'not-run';

export interface SiteScenario extends Omit<Scenario, 'tags'>, Pick<Conclusion, 'problem' | 'senseDumps'> {
  readonly verdict: Outcome;
  readonly trace?: readonly RepeatedEntry[];
  readonly tapes?: readonly ImpliedTape[];
}

export type SiteRequirement = Omit<RequirementCoverage, 'scenarios'>;

/** What index.html carries for its script to show. */
export interface SiteData extends Omit<Results, 'scenarios'> {
  readonly coverage: Pick<Coverage, 'scope' | 'summary'>;
  readonly modelCoverage: ModelCoverage;
  readonly requirements: readonly SiteRequirement[];
  readonly scenarios: readonly SiteScenario[];
  /** The baseline's reason for each failure that it lists. */
  readonly known: Readonly<Record<string, string>>;
}

export function siteData({ suite, results, coverage, baseline }: Run, modelCoverage: ModelCoverage): SiteData {
  const ran = new Map(results.scenarios.map((result) => [result.id, result]));
  return {
    ...results,
    coverage: { scope: coverage.scope, summary: coverage.summary },
    modelCoverage,
    requirements: coverage.requirements.map((requirement) => ({ ...requirement, scenarios: undefined })),
    scenarios: suite.scenarios.map((scenario) => {
      const { verdict = 'not-run', problem, trace, tapes, senseDumps } = ran.get(scenario.id) ?? {};
      return {
        ...scenario,
        tags: undefined,
        verdict,
        problem,
        ...(trace && { trace: withoutRepeats(trace), tapes, senseDumps }),
      };
    }),
    known: Object.fromEntries(baseline?.failures.map(({ id, reason = '' }) => [id, reason]) ?? []),
  };
}
