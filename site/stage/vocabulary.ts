/** Finds each step's definition among the suite's own. */

import 'all-step-definitions';
import { nearestSteps } from '../../step_definitions/support/nearest';
import type { TapeWorld } from '../../step_definitions/support/world';
import type { Step } from './gherkin';
import { DataTable, type Definition, definitions } from './stand-ins/cucumber';

/** The drive plays all its steps again after each new one, and matching is most of the work. */
const found = new Map<string, Definition | undefined>();

export function definitionOf(text: string): Definition | undefined {
  if (!found.has(text))
    found.set(
      text,
      definitions.find(({ expression }) => expression.match(text)),
    );
  return found.get(text);
}

/** Calls a step's code as Cucumber would. It throws only if the step is not in the vocabulary as it stands. */
export async function runStep(world: TapeWorld, { text, argument }: Step): Promise<void> {
  const definition = definitionOf(text);
  if (!definition) {
    const nearest = nearestSteps(
      text,
      definitions.map(({ pattern }) => pattern),
    );
    throw new Error(`"${text}" is no step. The nearest are:\n${nearest.join('\n')}`);
  }
  const { expression, code } = definition;
  const parameters = expression.match(text)?.map((group) => group.getValue<unknown>(world)) ?? [];
  if (argument) parameters.push(argument.dataTable ? new DataTable(argument.dataTable) : argument.docString?.content);
  if (parameters.length !== code.length)
    throw new Error(`"${text}" ${argument ? 'takes no' : 'needs a'} table or doc string on the lines below it`);
  await code.call(world, ...parameters);
}
