import type { Requirement } from '../suite/catalogue';
import { MANUALS } from '../suite/manuals';
import type { Suite } from '../suite/suite';
import { groupBy } from './group-by';
import { isOnModel, type Results, type ScenarioResult } from './results';

export type CoverageState = 'covered' | 'uncovered' | 'untestable';

export interface RequirementCoverage extends Requirement {
  readonly form: string;
  readonly state: CoverageState;
  /** The scenarios of this run that name it. */
  readonly scenarios: readonly string[];
}

/** The content of coverage.json. */
export interface Coverage {
  readonly formatVersion: 1;
  readonly scope: { readonly wholeSuite: boolean; readonly onModel: boolean };
  readonly summary: Readonly<Record<CoverageState | 'total', number>>;
  readonly requirements: readonly RequirementCoverage[];
}

/** On the model a requirement is covered by a pass. On an emulator, a failure has exercised it just as well. */
export function measureCoverage(suite: Suite, results: Results): Coverage {
  const onModel = isOnModel(results);
  const covers = ({ verdict }: ScenarioResult): boolean => verdict === 'pass' || (verdict === 'fail' && !onModel);
  const naming = groupBy(results.scenarios, ({ requirements }) => requirements);
  const requirements = [...suite.catalogue.values()].map((requirement): RequirementCoverage => {
    const scenarios = naming.get(requirement.id) ?? [];
    const state = scenarios.some(covers) ? 'covered' : requirement.untestable ? 'untestable' : 'uncovered';
    return { ...requirement, form: MANUALS[requirement.manual].form, state, scenarios: scenarios.map(({ id }) => id) };
  });
  const count = (wanted: CoverageState): number => requirements.filter(({ state }) => state === wanted).length;
  return {
    formatVersion: 1,
    scope: { wholeSuite: results.scenarios.length === suite.scenarios.length, onModel },
    summary: {
      total: requirements.length,
      covered: count('covered'),
      uncovered: count('uncovered'),
      untestable: count('untestable'),
    },
    requirements,
  };
}

/** Only the whole suite on the model speaks for the suite. */
export function describeCoverage({ scope, summary }: Pick<Coverage, 'scope' | 'summary'>): string {
  const how = scope.onModel && scope.wholeSuite ? 'covered' : 'exercised by this run';
  return `${summary.covered} of ${summary.total} ${how}, ${summary.untestable} untestable`;
}
