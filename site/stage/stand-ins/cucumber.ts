/** Stands in the page for `@cucumber/cucumber`, which needs Node: as much of it as the step definitions use. */

import {
  type Expression,
  ExpressionFactory,
  ParameterType,
  ParameterTypeRegistry,
} from '@cucumber/cucumber-expressions';
import { type PickleTable, PickleStepType } from '@cucumber/messages';

type Code = (this: object, ...parameters: unknown[]) => unknown;

export interface Definition {
  /** Whether it was defined by Given, When or Then. */
  readonly type: PickleStepType;
  readonly pattern: RegExp | string;
  readonly expression: Expression;
  readonly code: Code;
}

export const definitions: Definition[] = [];

const registry = new ParameterTypeRegistry();

const definer =
  (type: PickleStepType) =>
  (pattern: RegExp | string, code: Code): void => {
    definitions.push({ type, pattern, code, expression: new ExpressionFactory(registry).createExpression(pattern) });
  };

export const Given = definer(PickleStepType.CONTEXT);
export const When = definer(PickleStepType.ACTION);
export const Then = definer(PickleStepType.OUTCOME);

export function defineParameterType(type: {
  name: string;
  regexp: RegExp;
  transformer?: (...groups: string[]) => unknown;
}): void {
  registry.defineParameterType(new ParameterType(type.name, type.regexp, null, type.transformer, false));
}

export class World {
  readonly parameters: unknown;

  constructor({ parameters }: { parameters: unknown }) {
    this.parameters = parameters;
  }
}

export class DataTable {
  constructor(private readonly table: PickleTable) {}

  raw(): string[][] {
    return this.table.rows.map(({ cells }) => cells.map(({ value }) => value));
  }

  rows(): string[][] {
    return this.raw().slice(1);
  }

  hashes(): Record<string, string | undefined>[] {
    const [columns = []] = this.raw();
    return this.rows().map((row) => Object.fromEntries(columns.map((column, index) => [column, row[index]])));
  }

  rowsHash(): Record<string, string | undefined> {
    return Object.fromEntries(this.raw().map(([key = '', value]) => [key, value]));
  }
}
