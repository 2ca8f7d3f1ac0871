import { DataTable } from '@cucumber/cucumber';
import { type Expression, ExpressionFactory, ParameterTypeRegistry } from '@cucumber/cucumber-expressions';
import type { PickleStep } from '@cucumber/messages';

interface Match {
  /** Of the pattern. */
  readonly index: number;
  readonly parameters: readonly unknown[];
}

/** Finds each step's definition as Cucumber does, but only once for each text. */
export class StepMatcher {
  private static readonly known = new Map<string, StepMatcher>();
  private readonly expressions: readonly Expression[];
  private readonly matches = new Map<string, Match>();

  private constructor(patterns: readonly (RegExp | string)[]) {
    const factory = new ExpressionFactory(new ParameterTypeRegistry());
    this.expressions = patterns.map((pattern) => factory.createExpression(pattern));
  }

  /** Some patterns are made from the model's tables, so a mutant may bring other patterns. */
  static of(patterns: readonly (RegExp | string)[]): StepMatcher {
    const key = patterns.join('\n');
    const matcher = this.known.get(key) ?? new StepMatcher(patterns);
    this.known.set(key, matcher);
    return matcher;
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
