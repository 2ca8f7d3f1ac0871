import { DataTable, Status, World } from '@cucumber/cucumber';
import parseTagExpression from '@cucumber/tag-expressions';
import type { RawConclusion } from '../../runner/raw-conclusion';
import type { Bundle, Exports, Meter } from './bundle';
import type { Script } from './scripts';
import { type ParameterTypeDefinition, StepMatcher } from './step-matcher';
import { collectInto, type UnitTest } from './unit-tests';

type Code = (this: object, ...parameters: unknown[]) => unknown;

interface Hook {
  readonly applies: (tags: string[]) => boolean;
  readonly code: Code;
}

/** One loading of the model and the steps. It stands in for Cucumber, and calls the steps and hooks as that would. */
export class Stage {
  readonly unitTests: UnitTest[] = [];
  private readonly steps: { pattern: RegExp | string; code: Code }[] = [];
  private readonly before: Hook[] = [];
  private readonly after: Hook[] = [];
  private world: new (options: never) => object = World;
  private readonly loaded: Exports;
  private readonly matcher: StepMatcher;

  constructor(bundle: Bundle, meter: Meter) {
    const parameterTypes: ParameterTypeDefinition[] = [];
    const defineStep = (pattern: RegExp | string, code: Code): number => this.steps.push({ pattern, code });
    const cucumber = {
      DataTable,
      Status,
      World,
      setWorldConstructor: (world: Stage['world']) => (this.world = world),
      setDefaultTimeout: () => undefined,
      defineParameterType: (type: ParameterTypeDefinition) => parameterTypes.push(type),
      Given: defineStep,
      When: defineStep,
      Then: defineStep,
      Before: registerIn(this.before),
      After: registerIn(this.after),
    };
    this.loaded = bundle({ '@cucumber/cucumber': cucumber, 'node:test': collectInto(this.unitTests) }, meter);
    this.after.reverse();
    this.matcher = StepMatcher.of(
      this.steps.map(({ pattern }) => pattern),
      parameterTypes,
    );
  }

  async play({ device, tags, pickle }: Script): Promise<RawConclusion> {
    let conclusion: RawConclusion | undefined;
    const world = new this.world({
      parameters: { device, greeting: await this.loaded.openModel() },
      attach: (body: string) => (conclusion = JSON.parse(body) as RawConclusion),
    } as never);

    const result = { status: Status.PASSED };
    let escaped: unknown;
    const call = async (code: Code | undefined, ...parameters: readonly unknown[]): Promise<void> => {
      try {
        if ((await code?.call(world, ...parameters)) === 'skipped') result.status = Status.SKIPPED;
      } catch (error) {
        result.status = Status.FAILED;
        escaped ??= error;
      }
    };
    const hooks = (all: readonly Hook[]): Hook[] => all.filter(({ applies }) => applies(tags));

    for (const { code } of hooks(this.before)) await call(code, { pickle });
    for (const pickleStep of pickle.steps) {
      if (result.status !== Status.PASSED) break;
      const { index, parameters } = this.matcher.match(pickleStep);
      await call(this.steps[index]?.code, ...parameters);
    }
    for (const { code } of hooks(this.after)) await call(code, { pickle, result });
    if (!conclusion || (escaped && conclusion.verdict === 'pass')) throw escaped;
    return conclusion;
  }
}

function registerIn(hooks: Hook[]): (...parameters: [Code] | [{ tags?: string }, Code]) => void {
  return (...parameters) => {
    const [{ tags = '' }, code] = parameters.length === 1 ? [{}, ...parameters] : parameters;
    const expression = parseTagExpression(tags);
    hooks.push({ applies: (present) => expression.evaluate(present), code });
  };
}
