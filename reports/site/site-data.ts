import type { Requirement } from '../../suite/catalogue';
import type { Conclusion } from '../../suite/conclusion';
import { MANUALS } from '../../suite/manuals';
import type { Scenario } from '../../suite/scenarios';
import type { Coverage, CoverageState } from '../coverage';
import type { Results, ScenarioResult } from '../results';
import type { Run } from '../run';
import type { ModelCoverage } from '../snapshot';
import { type RepeatedEntry, withoutRepeats } from '../trace-text';

export interface SiteRequirement extends Requirement {
  readonly form: string;
}

export type SuiteScenario = Omit<Scenario, 'subjects' | 'vouchesFor' | 'reliesOn'>;

export interface SiteConclusion extends Omit<Conclusion, 'trace' | 'partialSenseDumps' | 'unfinished'> {
  readonly id: string;
  readonly trace?: readonly RepeatedEntry[];
}

/** One target's results. */
export interface SiteRun extends Omit<Results, 'scenarios'> {
  readonly conclusions: readonly SiteConclusion[];
  readonly coverage: Pick<Coverage, 'scope' | 'summary'> & { readonly states: Readonly<Record<string, CoverageState>> };
  /** The baseline's reason for each failure that it lists. */
  readonly known: readonly (readonly [id: string, reason: string])[];
}

/** What index.html carries for its script to show: the whole suite once, and what each target made of it. */
export interface SiteData {
  readonly requirements: readonly SiteRequirement[];
  readonly scenarios: readonly SuiteScenario[];
  readonly modelCoverage: ModelCoverage;
  readonly runs: readonly SiteRun[];
}

export function siteData(runs: readonly [Run, ...Run[]], modelCoverage: ModelCoverage): SiteData {
  const [{ suite }] = runs;
  const scenarios = new Map(suite.scenarios.map((scenario) => [scenario.id, suiteScenario(scenario)]));
  // Results of an earlier release may name scenarios that are gone. They keep their titles, but have no steps.
  for (const result of runs.flatMap(({ results }) => results.scenarios))
    if (!scenarios.has(result.id)) scenarios.set(result.id, suiteScenario({ ...result, tags: [], steps: [] }));
  return {
    requirements: [...suite.catalogue.values()].map((entry) => ({ ...entry, form: MANUALS[entry.manual].form })),
    scenarios: [...scenarios.values()],
    modelCoverage,
    runs: runs.map(siteRun),
  };
}

function suiteScenario(scenario: SuiteScenario): SuiteScenario {
  const { id, device, name, requirements, evidence, witnessed, level, impact, essential, steps, file, line } = scenario;
  const tags = scenario.tags.filter((tag) => /^@[a-z]+$/.test(tag));
  return { id, device, name, requirements, evidence, witnessed, level, impact, essential, tags, steps, file, line };
}

function siteRun({ results: { scenarios, ...results }, coverage, baseline }: Run): SiteRun {
  const states = Object.fromEntries(coverage.requirements.map(({ id, state }) => [id, state]));
  return {
    ...results,
    conclusions: scenarios.map(siteConclusion),
    coverage: { scope: coverage.scope, summary: coverage.summary, states },
    known: baseline?.failures.map(({ id, reason = '' }) => [id, reason]) ?? [],
  };
}

function siteConclusion(result: ScenarioResult): SiteConclusion {
  const { id, verdict, problem, broken, objections, blockedBy, trace, tapes, senseDumps } = result;
  const evidence = trace && { trace: withoutRepeats(trace), tapes, senseDumps };
  return { id, verdict, problem, broken, objections, blockedBy, ...evidence };
}
