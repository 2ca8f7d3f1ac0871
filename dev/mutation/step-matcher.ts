import { DataTable } from '@cucumber/cucumber';
import {
  type Expression,
  ExpressionFactory,
  ParameterType,
  ParameterTypeRegistry,
} from '@cucumber/cucumber-expressions';
import type { PickleStep } from '@cucumber/messages';

export interface ParameterTypeDefinition {
  readonly name: string;
  readonly regexp: RegExp;
  readonly transformer?: (...groups: string[]) => unknown;
}

interface Match {
  /** Of the pattern. */
  readonly index: number;
  readonly parameters: readonly unknown[];
}

/** Finds each step's definition as Cucumber does, but only once for each text. */
export class StepMatcher {
  private static shared: StepMatcher | undefined;
  private readonly expressions: readonly Expression[];
  private readonly matches = new Map<string, Match>();

  private constructor(patterns: readonly (RegExp | string)[], types: readonly ParameterTypeDefinition[]) {
    const registry = new ParameterTypeRegistry();
    for (const { name, regexp, transformer } of types)
      registry.defineParameterType(new ParameterType(name, regexp, null, transformer, false));
    const factory = new ExpressionFactory(registry);
    this.expressions = patterns.map((pattern) => factory.createExpression(pattern));
  }

  /** The patterns are literals, so they are the same under every mutant. */
  static of(patterns: readonly (RegExp | string)[], types: readonly ParameterTypeDefinition[]): StepMatcher {
    return (this.shared ??= new StepMatcher(patterns, types));
  }

  match({ text, argument }: PickleStep): Match {
    const match = this.matches.get(text) ?? this.search(text);
    if (!argument) return match;
    const last = argument.dataTable ? new DataTable(argument.dataTable) : argument.docString?.content;
    return { ...match, parameters: [...match.parameters, last] };
  }

  private search(text: string): Match {
    const [match, rival] = this.expressions.flatMap((expression, index) => {
      const captured = expression.match(text);
      return captured ? [{ index, parameters: captured.map((group) => group.getValue<unknown>(null)) }] : [];
    });
    if (!match || rival) throw new Error(`the step "${text}" is ${match ? 'ambiguous' : 'undefined'}`);
    this.matches.set(text, match);
    return match;
  }
}
