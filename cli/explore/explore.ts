import path from 'node:path';
import { oneLine } from '../../reports/terminal/plain-text';
import { explore as exploreTarget } from '../../runner/explore/explore';
import { deviceNamed } from '../../suite/devices';
import { makeDirectory, writeJson, writeText } from '../../suite/files';
import { loadCatalogue } from '../../suite/suite';
import { openTarget } from '../../targets/open-target';
import { ExitStatus } from '../exit-status';
import { showProgress } from '../progress';
import { readBaseline } from '../run/baseline-file';
import type { ExploreOptions } from './definition';
import { exploreReport, foundFeature } from './texts';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export async function explore(options: ExploreOptions): Promise<ExitStatus> {
  const { target: spec, imageFormat, seed, programs, out } = options;
  const [device, baseline, catalogue] = [deviceNamed(options.device).name, readBaseline(options), loadCatalogue()];
  const target = openTarget({ spec, imageFormat, timeoutSeconds: options.timeout });
  makeDirectory(out);

  // The first signal ends the search and keeps its findings. A second is not caught.
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  for (const signal of SIGNALS) process.once(signal, interrupt);
  const exploration = await exploreTarget(target, {
    origin: { spec, imageFormat },
    device,
    seed,
    programs,
    baseline,
    catalogue,
    signal: interruption.signal,
    showProgress: (total) => showProgress(total, 'channel programs'),
  }).finally(() => SIGNALS.forEach((signal) => process.off(signal, interrupt)));

  const [json, feature] = [path.resolve(out, 'explore.json'), path.resolve(out, 'found.feature')];
  writeJson(json, exploration);
  writeText(feature, foundFeature(exploration));
  process.stdout.write(exploreReport(exploration, catalogue));
  console.log(`Report:    ${oneLine(json)}`);
  if (exploration.findings.length > 0) {
    console.log(`Scenarios: ${oneLine(feature)}, for "tapecert run --features"`);
    return ExitStatus.doesNotConform;
  }
  if (exploration.stopped) throw new Error(`the search was not finished: ${exploration.stopped}`);
  return ExitStatus.allIsWell;
}
