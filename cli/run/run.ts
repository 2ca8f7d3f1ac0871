import { agrees, compareWithBaseline } from '../../reports/comparison';
import { conforms } from '../../reports/results';
import { updateBaseline } from '../../reports/update-baseline';
import { examine } from '../../runner/examine';
import { writeJson } from '../../suite/files';
import { openTarget } from '../../targets/open-target';
import { ExitStatus } from '../exit-status';
import { showProgress } from '../progress';
import { readBaseline } from './baseline-file';
import type { RunOptions } from './definition';
import { publish, refuseUnlessSound } from './publish';

export async function run(options: RunOptions): Promise<ExitStatus> {
  const { target: spec, imageFormat, shard, parallel: workers } = options;
  const baseline = readBaseline(options);
  const choice = { spec, imageFormat, timeoutSeconds: options.timeout };
  const { suite, coverage, ...examined } = await examine(openTarget(choice), {
    origin: { spec, imageFormat, ...(process.platform === 'win32' && { platform: 'win32' }) },
    devices: options.device,
    features: options.features,
    tags: options.tags,
    ids: options.scenario,
    shard,
    parallel: { target: choice, workers },
    out: options.out,
    showProgress: (total) => showProgress(total, 'scenarios'),
  });
  const results = { ...examined.results, ...(shard && { shard: { ...shard, selection: selectionOf(options) } }) };
  const comparison = baseline && compareWithBaseline(baseline, results, suite.scenarios);
  publish({ suite, results, coverage, baseline, comparison }, options);

  refuseUnlessSound(results, options.updateBaseline ? '; the baseline is unchanged' : '');
  if (options.updateBaseline && options.baseline && baseline && comparison) {
    writeJson(options.baseline, updateBaseline(baseline, results, comparison));
    console.error(`Updated ${options.baseline}`);
    return ExitStatus.allIsWell;
  }
  const allIsWell = comparison ? agrees(comparison) : conforms(results, suite.catalogue);
  return allIsWell ? ExitStatus.allIsWell : ExitStatus.doesNotConform;
}

/** The same for each shard of a run, so that `tapecert report` can tell which belong together. */
function selectionOf({ device = [], features = [], tags, scenario = [] }: RunOptions): string {
  const given = { device: device.map((name) => name.toLowerCase()), features, tags: tags ? [tags] : [], scenario };
  return Object.entries(given)
    .flatMap(([option, values]) => values.toSorted().map((value) => `--${option} ${value}`))
    .join(' ');
}
