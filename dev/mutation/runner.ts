// A Stryker plugin that has the scenarios, and some unit tests, as its tests. It runs in Stryker's sandbox, a copy of the project.
import { readFileSync, writeFileSync } from 'node:fs';
import type { InstrumenterContext, StrykerOptions } from '@stryker-mutator/api/core';
import { commonTokens, declareClassPlugin, PluginKind, tokens } from '@stryker-mutator/api/plugin';
import {
  type DryRunResult,
  DryRunStatus,
  type MutantRunOptions,
  type MutantRunResult,
  MutantRunStatus,
  type TestResult,
  type TestRunner,
  type TestRunnerCapabilities,
  TestStatus,
} from '@stryker-mutator/api/test-runner';
import fc from 'fast-check';
import { type Bundle, bundle, type Meter } from './bundle';
import { type Folder, folderOf } from './folders';
import { type Objection, objectionOfScenario, objectionOfUnitTest } from './objection';
import { CRASH } from './score';
import { scriptsFor } from './scripts';
import { Stage } from './stage';

/** What a scenario takes without a mutant. One worker measures it, and leaves it in a file for all. */
interface Cost {
  readonly cpuUs: number;
  readonly turns: number;
}
const COSTS_FILE = 'costs.json';
const UNMEASURED: Cost = { cpuUs: 1, turns: Infinity };

/** A scenario counts as endless when its loops turn this much more than they do without the mutant. */
const ENDLESS = { times: 20, plusTurns: 200_000 };

interface Test {
  readonly id: string;
  readonly name: string;
  objection(stage: Stage): Promise<Objection | undefined>;
  cost: Cost;
  /** The number of the latest trial in which it killed. */
  lastKill: number;
}

const stryker = ((globalThis as { __stryker__?: InstrumenterContext }).__stryker__ ??= {});

// That a property fails is enough: shrinking it would only take time.
fc.configureGlobal({ endOnFailure: true });

class LoopMeter implements Meter {
  covering = false;
  turns = 0;
  limit = Infinity;

  turn(): void {
    if (++this.turns > this.limit) throw new Error('a loop does not end');
  }

  reset(limit: number): void {
    this.turns = 0;
    this.limit = limit;
  }
}

class ScenarioRunner implements TestRunner {
  static readonly inject = tokens(commonTokens.options);
  private readonly meter = new LoopMeter();
  private readonly folder: Folder;
  private readonly bundle: Promise<Bundle>;
  private tests: readonly Test[] = [];
  /** Loaded with no mutant active, and shared by all that are not static. */
  private shared: Stage | undefined;
  private trials = 0;

  constructor({ mutate: [file = ''] }: StrykerOptions) {
    const folder = folderOf(file);
    if (!folder) throw new Error(`${file} is in no folder that has a score`);
    this.folder = folder;
    this.bundle = bundle(folder, process.cwd());
  }

  async init(): Promise<void> {
    const scenarios = scriptsFor(this.folder, process.cwd()).map((script) => ({
      name: script.name,
      objection: (stage: Stage) => objectionOfScenario(stage, script),
    }));
    const unitTests = (await this.load()).unitTests.map(({ name }, index) => ({
      name,
      objection: (stage: Stage) => objectionOfUnitTest(stage.unitTests[index]),
    }));
    const tests = [...scenarios, ...unitTests];
    this.tests = tests.map((test, index) => ({ ...test, id: String(index), cost: UNMEASURED, lastKill: 0 }));
  }

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async dryRun(): Promise<DryRunResult> {
    this.meter.covering = true;
    const stage = await this.load();
    const tests: TestResult[] = [];
    for (const test of this.tests) {
      stryker.currentTestId = test.id;
      const [started, usage] = [performance.now(), process.cpuUsage()];
      const failureMessage = (await this.run(stage, test))?.message;
      const { user, system } = process.cpuUsage(usage);
      test.cost = { cpuUs: user + system + 1, turns: this.meter.turns };
      const result = { id: test.id, name: test.name, timeSpentMs: performance.now() - started };
      tests.push(
        failureMessage
          ? { ...result, status: TestStatus.Failed, failureMessage }
          : { ...result, status: TestStatus.Success },
      );
    }
    stryker.currentTestId = undefined;
    this.meter.covering = false;
    writeFileSync(COSTS_FILE, JSON.stringify(this.tests.map(({ cost }) => cost)));
    return { status: DryRunStatus.Complete, tests, mutantCoverage: stryker.mutantCoverage };
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    if (this.trials++ === 0) this.readCosts();
    if (options.mutantActivation === 'static') return this.trial(options);

    const shared = (this.shared ??= await this.load());
    const result = await this.trial(options, shared);
    // A mutant may have damaged a table of the shared stage. A kill stands only if the killer passes without it.
    const killer = this.tests.find(({ lastKill }) => lastKill === this.trials);
    if (!killer || !(await this.run(shared, killer))) return result;
    this.shared = undefined;
    return this.trial(options, await this.load());
  }

  /** Without a stage, it loads one while the mutant is active. */
  private async trial(options: MutantRunOptions, stage?: Stage): Promise<MutantRunResult> {
    const { activeMutant, hitLimit, testFilter } = options;
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    try {
      stage ??= await this.load();
      const tests = this.likelyKillersFirst(testFilter);
      for (const [index, test] of tests.entries()) {
        const objection = await this.run(stage, test);
        const endless = this.meter.turns > this.meter.limit || (stryker.hitCount ?? 0) > (hitLimit ?? Infinity);
        if (!objection || (objection.kind === 'abstained' && !endless)) continue;
        test.lastKill = this.trials;
        const reason = `${test.name}: ${objection.message}`;
        if (endless) return { status: MutantRunStatus.Timeout, reason };
        return killed(objection.kind === 'crash' ? CRASH + reason : reason, [test.id], index + 1);
      }
      return { status: MutantRunStatus.Survived, nrOfTests: tests.length };
    } catch (error) {
      return killed(`${CRASH}the model does not load: ${String(error)}`, [], 0);
    } finally {
      stryker.activeMutant = undefined;
    }
  }

  /** Mutants come in the order of the source, so what killed the latest ones will probably kill the next. */
  private likelyKillersFirst(ids: readonly string[] | undefined): Test[] {
    const tests = ids?.flatMap((id) => this.tests[Number(id)] ?? []) ?? [...this.tests];
    const promise = ({ cost, lastKill }: Test): number => (1 + 100 / (this.trials - lastKill + 1)) / cost.cpuUs;
    return tests.sort((one, other) => promise(other) - promise(one));
  }

  private run(stage: Stage, test: Test): Promise<Objection | undefined> {
    this.meter.reset(test.cost.turns * ENDLESS.times + ENDLESS.plusTurns);
    return test.objection(stage);
  }

  private async load(): Promise<Stage> {
    this.meter.reset(ENDLESS.plusTurns);
    return new Stage(await this.bundle, this.meter);
  }

  private readCosts(): void {
    const costs = JSON.parse(readFileSync(COSTS_FILE, 'utf8')) as Cost[];
    for (const [index, test] of this.tests.entries()) test.cost = costs[index] ?? UNMEASURED;
  }
}

function killed(failureMessage: string, killedBy: string[], nrOfTests: number): MutantRunResult {
  return { status: MutantRunStatus.Killed, failureMessage, killedBy, nrOfTests };
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'scenarios', ScenarioRunner)];
