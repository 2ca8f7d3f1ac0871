import { type DataTable, defineStep } from '@cucumber/cucumber';
import type { Attempted, TapeWorld } from './world';

type Body<Parameters extends unknown[]> = (world: TapeWorld, ...parameters: Parameters) => void | Promise<void>;

/**
 * Defines a step. The body gets the world, then what the pattern captured, then any table or doc string; it must
 * declare each, because Cucumber counts them. An optional group that did not match is null.
 */
export function step<Parameters extends (string | number | null | DataTable)[]>(
  pattern: RegExp | string,
  body: Body<Parameters>,
): void {
  function run(this: TapeWorld, ...parameters: Parameters): Attempted {
    return this.runStep(() => body(this, ...parameters));
  }
  // The target keeps the time limit.
  defineStep(pattern, { timeout: -1 }, Object.defineProperty(run, 'length', { value: body.length - 1 }));
}

/** A whole-step pattern, written as a template so that steps can share fragments. */
export function phrase(parts: TemplateStringsArray, ...fragments: readonly string[]): RegExp {
  return new RegExp(`^${String.raw(parts, ...fragments)}$`);
}
