import { agrees, compareWithBaseline } from '../../reports/comparison';
import { measureCoverage } from '../../reports/coverage';
import { joinResults } from '../../reports/join';
import { readResults } from '../../reports/read-results';
import type { Run } from '../../reports/run';
import { describeSummary } from '../../reports/summary';
import { oneLine } from '../../reports/terminal/plain-text';
import { writeSideBySide } from '../../reports/write-reports';
import { loadSuite } from '../../suite/suite';
import { ExitStatus } from '../exit-status';
import { readBaseline } from '../run/baseline-file';
import { publish, refuseUnlessSound } from '../run/publish';
import type { ReportOptions } from './definition';

export function report(places: readonly string[], options: ReportOptions): ExitStatus {
  const baseline = readBaseline(options);
  const parts = places.map((place) => ({ place, results: readResults(place) }));
  const suite = loadSuite();
  const [run, ...others] = joinResults(parts, suite).map((results): Run => ({
    suite,
    results,
    coverage: measureCoverage(suite, results),
    baseline,
    comparison: baseline && compareWithBaseline(baseline, results, suite.scenarios),
  }));
  if (!run) throw new Error('no results were given');

  if (others.length > 0) {
    if (baseline) throw new Error(`a baseline is of one target, and these results are of ${others.length + 1}`);
    const site = writeSideBySide([run, ...others], options.out);
    for (const { target, summary } of [run, ...others].map(({ results }) => results))
      console.log(oneLine(`${target.name} ${target.version} (${target.spec}): ${describeSummary(summary)}`));
    console.log(`Report: ${oneLine(site)}`);
    return ExitStatus.allIsWell;
  }

  publish(run, options);
  if (!run.comparison) return ExitStatus.allIsWell;
  refuseUnlessSound(run.results);
  return agrees(run.comparison) ? ExitStatus.allIsWell : ExitStatus.doesNotConform;
}
