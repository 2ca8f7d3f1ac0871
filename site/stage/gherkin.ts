/** Steps to and from their text. */

import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import { IdGenerator, type Pickle, type PickleStep } from '@cucumber/messages';
import { stepTexts } from '../../suite/step-texts';

export type Step = Pick<PickleStep, 'type' | 'text' | 'argument'>;

/** The lines of one scenario, each beginning with its keyword. */
export function parseSteps(lines: string): Step[] {
  const newId = IdGenerator.incrementing();
  const parser = new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher());
  try {
    // Without a first step, Gherkin would take a line that it cannot read for the scenario's description.
    const [pickle] = compile(parser.parse(`Feature:\nScenario:\nGiven nothing\n${lines}`), '', newId);
    return pickle?.steps.slice(1) ?? [];
  } catch (error) {
    const line = /, got '(.*)'/.exec((error as Error).message)?.[1];
    const problem = line
      ? `"${line}" is no step`
      : 'a table has rows of different widths, or a doc string is not closed';
    throw new Error(problem, { cause: error });
  }
}

export function pickleOf(steps: readonly Step[], tags: readonly string[] = []): Pickle {
  return {
    id: '',
    uri: '',
    name: '',
    language: 'en',
    astNodeIds: [],
    tags: tags.map((name) => ({ name, astNodeId: '' })),
    steps: steps.map((step) => ({ ...step, id: '', astNodeIds: [] })),
  };
}

/** Each step as `Scenario.steps` has it. */
export function textsOf(steps: readonly Step[]): string[] {
  return stepTexts(pickleOf(steps));
}

/** As a feature file has them: `Scenario.steps` leaves out the quotes around a doc string. */
export function linesOf(texts: readonly string[]): string {
  return texts
    .flatMap((text) => {
      const [step = '', ...argument] = text.split('\n');
      const isDocString = argument.length > 0 && !argument[0]?.startsWith('|');
      return [step, ...(isDocString ? ['"""', ...argument, '"""'] : argument).map((line) => `  ${line}`)];
    })
    .join('\n');
}
