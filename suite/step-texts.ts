import { type Pickle, type PickleStepArgument, PickleStepType } from '@cucumber/messages';

const KEYWORDS = {
  [PickleStepType.CONTEXT]: 'Given',
  [PickleStepType.ACTION]: 'When',
  [PickleStepType.OUTCOME]: 'Then',
  [PickleStepType.UNKNOWN]: '*',
};

/** A compiled scenario's steps, written as Gherkin again. */
export function stepTexts({ steps }: Pickle): string[] {
  return steps.map(({ type = PickleStepType.UNKNOWN, text, argument }, index) => {
    const keyword = type === steps[index - 1]?.type ? 'And' : KEYWORDS[type];
    return [`${keyword} ${text}`, ...argumentLines(argument)].join('\n');
  });
}

function argumentLines({ docString, dataTable }: PickleStepArgument = {}): string[] {
  if (docString) return [docString.content];
  const rows = dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)) ?? [];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(width(column))).join(' | ')} |`);
}
