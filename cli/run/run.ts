import {
  agrees,
  type Baseline,
  type BaselineComparison,
  compareWithBaseline,
  updateBaseline,
} from '../../reports/baseline';
import { measureCoverage } from '../../reports/coverage';
import { gatherResults, nonconformities, type Results } from '../../reports/results';
import { oneLine } from '../../reports/terminal/plain-text';
import { runReport } from '../../reports/terminal/run-report';
import { runScenarios } from '../../step_definitions/run-scenarios';
import { type Device, deviceNamed, DEVICES } from '../../suite/devices';
import { select } from '../../suite/selection';
import { loadSuite, type Suite } from '../../suite/suite';
import { openTarget } from '../../targets/open-target';
import type { Greeting } from '../../targets/target';
import { ExitStatus } from '../exit-status';
import { makeDirectory, writeJson } from '../files';
import { showProgress } from '../progress';
import { readBaseline } from './baseline-file';
import type { RunOptions } from './definition';
import { writeReports } from './write-reports';

export async function run(options: RunOptions): Promise<ExitStatus> {
  const devices = options.device?.map(deviceNamed);
  const baseline = readBaseline(options);
  const suite = loadSuite();
  const results = await runOnTarget(suite, devices, options);
  const coverage = measureCoverage(suite, results);
  const comparison = baseline && compareWithBaseline(baseline, results, suite.scenarios);

  const finished = { suite, results, coverage, baseline, comparison };
  process.stdout.write(runReport(finished));
  console.log(`Report:       ${oneLine(writeReports(finished, options.out))}`);

  refuseUnlessSound(results, options);
  if (baseline && comparison) return settleBaseline(baseline, comparison, options);
  return nonconformities(results).length > 0 ? ExitStatus.doesNotConform : ExitStatus.allIsWell;
}

async function runOnTarget(
  suite: Suite,
  devices: readonly Device[] | undefined,
  options: RunOptions,
): Promise<Results> {
  const choice = { spec: options.target, timeoutSeconds: options.timeout };
  const target = openTarget(choice);
  try {
    const greeting = await target.greet();
    const { tags, scenario: ids, shard } = options;
    const scenarios = select(suite.scenarios, { devices: devicesToRun(suite, devices, greeting), tags, ids, shard });
    makeDirectory(options.out);

    const progress = showProgress(scenarios.length, 'scenarios');
    const parallel = options.parallel > 1 ? { workers: options.parallel, target: choice } : undefined;
    const conclusions = await runScenarios({
      scenarios,
      target,
      greeting,
      parallel,
      onConclusion: () => progress.increment(),
    }).finally(() => progress.stop());
    return gatherResults(suite, options.target, greeting, scenarios, conclusions);
  } finally {
    await target.close?.();
  }
}

function devicesToRun(suite: Suite, asked: readonly Device[] | undefined, greeting: Greeting): string[] {
  const offered = DEVICES.filter(({ hardware }) => greeting.devices.includes(hardware));
  const lacking = asked?.find((device) => !offered.includes(device));
  if (lacking)
    throw new Error(
      `${greeting.name} has no ${lacking.hardware}; it has ${greeting.devices.join(', ') || 'no device'}`,
    );
  const devices = asked ?? offered.filter(({ name }) => suite.scenarios.some(({ device }) => device === name));
  return devices.map(({ name }) => name);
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
