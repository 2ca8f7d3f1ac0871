import {
  agrees,
  type Baseline,
  type BaselineComparison,
  compareWithBaseline,
  updateBaseline,
} from '../../reports/baseline';
import { nonconformities, type Results } from '../../reports/results';
import { oneLine } from '../../reports/terminal/plain-text';
import { runReport } from '../../reports/terminal/run-report';
import { openTarget } from '../../targets/open-target';
import { ExitStatus } from '../exit-status';
import { writeJson } from '../../suite/files';
import { showProgress } from '../progress';
import { readBaseline } from './baseline-file';
import type { RunOptions } from './definition';
import { examine } from '../../runner/examine';
import { writeReports } from '../../reports/write-reports';

export async function run(options: RunOptions): Promise<ExitStatus> {
  const { target: spec, imageFormat, parallel: workers } = options;
  const baseline = readBaseline(options);
  const choice = { spec, imageFormat, timeoutSeconds: options.timeout };
  const { suite, results, coverage } = await examine(openTarget(choice), {
    origin: { spec, imageFormat },
    devices: options.device,
    features: options.features,
    tags: options.tags,
    ids: options.scenario,
    shard: options.shard,
    parallel: { target: choice, workers },
    out: options.out,
    showProgress: (total) => showProgress(total, 'scenarios'),
  });
  const comparison = baseline && compareWithBaseline(baseline, results, suite.scenarios);

  const finished = { suite, results, coverage, baseline, comparison };
  process.stdout.write(runReport(finished));
  console.log(`Report:       ${oneLine(writeReports(finished, options.out))}`);

  refuseUnlessSound(results, options);
  if (baseline && comparison) return settleBaseline(baseline, comparison, options);
  return nonconformities(results).length > 0 ? ExitStatus.doesNotConform : ExitStatus.allIsWell;
}

/** A run with errors, or one that judged nothing, says nothing about conformance. No baseline changes that. */
function refuseUnlessSound({ summary }: Results, options: RunOptions): void {
  const baselineNote = options.updateBaseline ? '; the baseline is unchanged' : '';
  if (summary.error > 0)
    throw new Error(`${summary.error} of ${summary.total} scenarios ended in an error${baselineNote}`);
  if (summary.pass + summary.fail === 0)
    throw new Error(`the target could run none of the scenarios selected${baselineNote}`);
}

function settleBaseline(baseline: Baseline, comparison: BaselineComparison, options: RunOptions): ExitStatus {
  if (!options.updateBaseline || !options.baseline)
    return agrees(comparison) ? ExitStatus.allIsWell : ExitStatus.doesNotConform;
  writeJson(options.baseline, updateBaseline(baseline, comparison));
  console.error(`Updated ${options.baseline}`);
  return ExitStatus.allIsWell;
}
