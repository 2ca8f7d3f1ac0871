import { measureCoverage } from '../reports/coverage';
import type { TargetOrigin } from '../reports/rerun';
import { gatherResults } from '../reports/results';
import type { Run } from '../reports/run';
import { runInWorkers } from './parallel/run-in-workers';
import { runScenarios } from './run-scenarios';
import { type Device, deviceNamed, DEVICES } from '../suite/devices';
import { loadOwnScenarios } from '../suite/own-features';
import type { Scenario } from '../suite/scenarios';
import { select, type Selection } from '../suite/selection';
import { loadSuite } from '../suite/suite';
import type { TargetChoice } from '../targets/open-target';
import { REFERENCE_NAME } from '../targets/reference/reference-target';
import type { Greeting, Target } from '../targets/target';
import { makeDirectory } from '../suite/files';
import { attribute } from './attribution/attribution';
import { concludeOwn } from './own-scenarios';
import { usualWorkerCount } from './parallel/worker-count';

export interface Progress {
  increment(amount?: number): void;
  stop(): void;
}

export interface Examination extends Partial<Selection> {
  readonly origin: TargetOrigin;
  /** How further processes would open the target. Without it, all runs in this one. */
  readonly parallel?: { readonly target: TargetChoice; readonly workers?: number };
  /** The user's own feature files and folders, to run in place of the suite's. */
  readonly features?: readonly string[];
  /** Made before the first scenario, so that no run is lost for want of it. */
  readonly out?: string;
  readonly showProgress?: (scenarios: number) => Progress;
}

/** What `tapecert run` and `certify` share: greets the target, runs the scenarios selected, and closes it. */
export async function examine(target: Target, examination: Examination): Promise<Run> {
  const { origin, features, tags, ids, shard, parallel, out } = examination;
  try {
    const asked = examination.devices?.map(deviceNamed);
    const greeting = await target.greet();
    const suite = loadSuite();
    const own = features && loadOwnScenarios(features, suite.catalogue);
    const offered = devicesToRun(asked, greeting, Boolean(tags ?? ids ?? own));
    const devices = own && !asked ? offered.filter((name) => own.some(({ device }) => device === name)) : offered;
    const scenarios = select(own ?? suite.scenarios, { devices, tags, ids, shard });
    if (out !== undefined) makeDirectory(out);

    const progress = examination.showProgress?.(scenarios.length);
    const plan = { scenarios, target, greeting, onConclusion: () => progress?.increment() };
    const workers = parallel?.workers ?? usualWorkerCount(origin.spec, scenarios.length);
    const running = parallel && workers > 1 ? runInWorkers(plan, workers, parallel.target) : runScenarios(plan);
    const raw = await running.finally(() => progress?.stop());
    const runVouchers = (vouchers: readonly Scenario[]): ReturnType<typeof runScenarios> =>
      runScenarios({ scenarios: vouchers, target, greeting });
    const conclusions = await attribute(suite, raw, runVouchers, origin.spec === 'reference');
    if (own) {
      for (const [scenario, conclusion] of conclusions)
        conclusions.set(scenario, concludeOwn(scenario, raw.get(scenario), conclusion));
      // The reports know of both kinds, so that a baseline's entries for the suite are not taken for stale.
      const both = { ...suite, scenarios: [...suite.scenarios, ...own] };
      const results = { ...gatherResults(both, origin, greeting, scenarios, conclusions), certificates: [] };
      return { suite: both, results, coverage: measureCoverage(both, results) };
    }
    const results = gatherResults(suite, origin, greeting, scenarios, conclusions);
    return { suite, results, coverage: measureCoverage(suite, results) };
  } finally {
    await target.close?.();
  }
}

function devicesToRun(asked: readonly Device[] | undefined, greeting: Greeting, narrowed: boolean): string[] {
  const offered = DEVICES.filter(({ hardware }) => greeting.devices.includes(hardware));
  const lacking = asked?.find((device) => !offered.includes(device));
  if (lacking)
    throw new Error(
      `${greeting.name} has no ${lacking.hardware}; it has ${greeting.devices.join(', ') || 'no device'}`,
    );
  // System/3 is our own software: on an emulator it would more than double the run, and certify nothing.
  const withSoftware = narrowed || greeting.name === REFERENCE_NAME;
  const devices = asked ?? offered.filter(({ name, hardware }) => withSoftware || name === hardware);
  return devices.map(({ name }) => name);
}
