import type { Requirement } from '../suite/catalogue';
import { isOwnLevel } from '../suite/levels';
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

export interface CoverageSummary extends Readonly<Record<CoverageState | 'total', number>> {
  /** Those of `untestable` that a scenario could show, had we not left their subject out. */
  readonly outOfScope: number;
  /** Those of `covered` that only scenarios about our own host software, recording codes or configuration checks cover. */
  readonly judgeNoEmulator: number;
}

/** The content of coverage.json. */
export interface Coverage {
  readonly formatVersion: 1;
  readonly scope: { readonly wholeSuite: boolean; readonly onModel: boolean };
  /** Of the five manuals alone. */
  readonly summary: CoverageSummary;
  /** Of what real programs ask and no manual of ours says: the entries whose IDs begin with `guests.`. */
  readonly guests: CoverageSummary;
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
  const judgesEmulators = ({ id }: Requirement): boolean =>
    (naming.get(id) ?? []).some((scenario) => covers(scenario) && !isOwnLevel(scenario.level));
  const sum = (entries: readonly RequirementCoverage[]): CoverageSummary => {
    const having = (wanted: CoverageState): RequirementCoverage[] => entries.filter(({ state }) => state === wanted);
    return {
      total: entries.length,
      covered: having('covered').length,
      uncovered: having('uncovered').length,
      untestable: having('untestable').length,
      outOfScope: having('untestable').filter(isOutOfScope).length,
      judgeNoEmulator: having('covered').filter((entry) => !judgesEmulators(entry)).length,
    };
  };
  return {
    formatVersion: 1,
    scope: { wholeSuite: suite.scenarios.length === results.scenarios.length, onModel },
    summary: sum(requirements.filter(({ manual }) => manual !== 'guests')),
    guests: sum(requirements.filter(({ manual }) => manual === 'guests')),
    requirements,
  };
}

export function isOutOfScope({ untestable = '' }: Pick<Requirement, 'untestable'>): boolean {
  return untestable.startsWith('Out of scope:');
}

/** Only the whole suite on the model speaks for the suite. */
export function describeCoverage({ scope, summary }: Pick<Coverage, 'scope' | 'summary'>): string {
  const { total, covered, untestable, outOfScope, judgeNoEmulator } = summary;
  const how = scope.onModel && scope.wholeSuite ? 'covered' : 'exercised by this run';
  const share = `${judgeNoEmulator} of them, ${Math.round((100 * judgeNoEmulator) / covered)}%`;
  return [
    `${covered} of ${total} ${how}${judgeNoEmulator > 0 ? ` (${share}, judge no emulator)` : ''}`,
    `${untestable - outOfScope} untestable`,
    ...(outOfScope > 0 ? [`${outOfScope} out of scope`] : []),
  ].join(', ');
}

/** The figure for the manuals, and the one for real programs if the catalogue has any of theirs. */
export function describeBothCoverages({ scope, summary, guests }: Coverage): string {
  const ofManuals = describeCoverage({ scope, summary });
  return guests.total > 0
    ? `${ofManuals}; besides, ${guests.covered} of ${guests.total} from real programs`
    : ofManuals;
}
