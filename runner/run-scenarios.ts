import path from 'node:path';
import { Writable } from 'node:stream';
import {
  type IRunOptions,
  type ISourcesCoordinates,
  type ISupportCodeLibrary,
  loadSupport,
  runCucumber,
} from '@cucumber/cucumber/api';
import { PACKAGE_ROOT } from '../schemas/package';
import type { RawConclusion } from './raw-conclusion';
import type { Scenario } from '../suite/scenarios';
import type { Greeting, Target } from '../targets/target';
import { ConclusionCollector } from './conclusion-collector';
import { copyForCucumber } from './own-scenarios';
import { adoptTarget } from '../step_definitions/support/session';

export interface RunPlan {
  readonly scenarios: readonly Scenario[];
  /** Open and greeted. The caller closes it. */
  readonly target: Target;
  readonly greeting: Greeting;
  readonly onConclusion?: (scenario: Scenario, conclusion: RawConclusion) => void;
}

const EXTENSION = path.extname(__filename);
/** The root of the source, or dist/. */
const CODE = path.posix.join(...path.relative(PACKAGE_ROOT, path.dirname(__dirname)).split(path.sep));

/** Steps register themselves when they are first required, so they can be loaded only once. */
let support: Promise<ISupportCodeLibrary> | undefined;

/** Has Cucumber run the scenarios, device by device. */
export async function runScenarios(plan: RunPlan): Promise<Map<Scenario, RawConclusion>> {
  const conclusions = new Map<Scenario, RawConclusion>();
  const environment = { cwd: PACKAGE_ROOT, stdout: new Writable({ write: (_chunk, _encoding, done) => done() }) };
  adoptTarget(plan.target);
  support ??= loadSupport(
    {
      sources: sourcesOf([]),
      support: {
        requirePaths: [`${CODE}/runner/hooks${EXTENSION}`, `${CODE}/step_definitions/**/*.steps${EXTENSION}`],
      },
    },
    environment,
  );
  for (const device of new Set(plan.scenarios.map((scenario) => scenario.device))) {
    const scenarios = plan.scenarios.filter((scenario) => scenario.device === device);
    const copies = copyForCucumber(scenarios);
    const collector = new ConclusionCollector(
      copies.scenarios,
      (copy, conclusion) => {
        const scenario = scenarios[copies.scenarios.indexOf(copy)] ?? copy;
        conclusions.set(scenario, conclusion);
        plan.onConclusion?.(scenario, conclusion);
      },
      ({ id }) => plan.target.announce?.(id),
    );
    const options = { sources: sourcesOf(copies.scenarios), support: await support, ...settings(plan, device) };
    await runCucumber(options, environment, (message) => {
      // As soon as they have been read, so that Ctrl-C leaves none behind.
      if (message.testRunStarted) copies.discard();
      collector.hear(message);
    }).finally(() => copies.discard());
  }
  return conclusions;
}

function sourcesOf(scenarios: readonly Scenario[]): ISourcesCoordinates {
  const paths = new Map<string, string>();
  for (const { file, line } of scenarios) paths.set(file, `${paths.get(file) ?? file}:${line}`);
  return { defaultDialect: 'en', paths: [...paths.values()], names: [], tagExpression: '', order: 'defined' };
}

function settings({ greeting }: RunPlan, device: string): Pick<IRunOptions, 'runtime' | 'formats'> {
  const worldParameters = { device, greeting };
  return {
    runtime: {
      dryRun: false,
      failFast: false,
      filterStacktraces: false,
      parallel: 0,
      retry: 0,
      retryTagFilter: '',
      strict: true,
      worldParameters: JSON.parse(JSON.stringify(worldParameters)) as IRunOptions['runtime']['worldParameters'],
    },
    // Cucumber insists on a formatter. This one does least, and its output is dropped.
    formats: { stdout: 'rerun', files: {}, publish: false, options: {} },
  };
}
