import type { Coverage, CoverageState } from './coverage';
import { groupBy } from './group-by';
import type { Results } from './results';

/** reports/snapshots/coverage.json: the IDs that have been published, and what the whole suite covers on the model. */
export interface CoverageSnapshot {
  readonly formatVersion: 1;
  readonly requirements: Readonly<Record<CoverageState, readonly string[]>>;
  readonly scenarios: readonly string[];
}

/** reports/snapshots/model-coverage.json: c8's coverage of the model by the scenarios alone, by folder. */
export interface ModelCoverage {
  readonly formatVersion: 1;
  readonly folders: Readonly<Record<string, Measures>>;
}

export const MEASURES = ['lines', 'branches', 'functions'] as const;
type Measures = Readonly<Record<(typeof MEASURES)[number], { readonly covered: number; readonly total: number }>>;

export function takeSnapshot({ scope, requirements }: Coverage, { scenarios }: Results): CoverageSnapshot {
  if (!scope.onModel || !scope.wholeSuite) throw new Error('a snapshot needs a run of the whole suite on the model');
  const having = (wanted: CoverageState): string[] =>
    requirements.flatMap(({ id, state }) => (state === wanted ? [id] : [])).sort();
  return {
    formatVersion: 1,
    requirements: { covered: having('covered'), uncovered: having('uncovered'), untestable: having('untestable') },
    scenarios: scenarios.map(({ id }) => id).sort(),
  };
}

/** What has been lost since a snapshot, in words. Additions are no loss. */
export function losses(published: CoverageSnapshot, now: CoverageSnapshot): string[] {
  const requirements = new Set(Object.values(now.requirements).flat());
  const [covered, scenarios] = [new Set(now.requirements.covered), new Set(now.scenarios)];
  return [
    ...Object.values(published.requirements)
      .flat()
      .filter((id) => !requirements.has(id))
      .map((id) => `the requirement ${id} has disappeared`),
    ...published.requirements.covered
      .filter((id) => requirements.has(id) && !covered.has(id))
      .map((id) => `the requirement ${id} has lost its coverage`),
    ...published.scenarios.filter((id) => !scenarios.has(id)).map((id) => `the scenario ${id} has disappeared`),
  ];
}

/** Adds up c8's json-summary, whose keys are the paths of files. */
export function sumByFolder(summary: Readonly<Record<string, Measures>>): ModelCoverage {
  const folderOf = (file: string): string[] =>
    /.*\/(model(?:\/[^/]+){0,2})\/.+/.exec(file.replaceAll('\\', '/'))?.slice(1) ?? [];
  const folders = [...groupBy(Object.entries(summary), ([file]) => folderOf(file))].map(([folder, files]) => {
    const sums = MEASURES.map((measure) => {
      const sum = (part: 'covered' | 'total'): number => files.reduce((all, [, file]) => all + file[measure][part], 0);
      return [measure, { covered: sum('covered'), total: sum('total') }];
    });
    return [folder, Object.fromEntries(sums) as Measures] as const;
  });
  return { formatVersion: 1, folders: Object.fromEntries(folders.sort(([one], [other]) => (one < other ? -1 : 1))) };
}
