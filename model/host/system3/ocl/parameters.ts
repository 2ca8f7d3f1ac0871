import type { Installation } from '../installation';
import type { Statement } from './cards';

/** What follows a keyword's hyphen. */
export interface Value {
  /** Without its quotes. Unless it had them, it is in capitals, as the keypunch would have it. */
  readonly text: string;
  readonly quoted: boolean;
  readonly installation: Installation;
  readonly refuse: (rule: string) => never;
}

export type Reader<Result> = (value: Value) => Result;

type Keywords = Readonly<Record<string, Reader<unknown>>>;

export type ParametersOf<Table extends Keywords> = { readonly [Keyword in keyof Table]?: ReturnType<Table[Keyword]> };

/** Parameters are separated by the commas that stand outside quotes and before a keyword. */
const PARAMETER = /(?:'[^']*'?|,(?!\s*[A-Z]+[-=])|[^,'])+/gi;
const QUOTED = /^'((?:[^']|'')*)'$/;

export function readParameters<Table extends Keywords>(
  statement: Statement,
  keywords: Table,
  installation: Installation,
): ParametersOf<Table> {
  const { verb, operands, comment } = statement;
  // A keyword after a blank is refused. Taken for a comment, TYPE-DISPLAY would be lost and the tape initialized.
  const stray = /^,?\s*([A-Z]+)-/i.exec(comment)?.[1]?.toUpperCase() ?? '';
  if (Object.hasOwn(keywords, stray)) throw statement.error(stray, 'a comma, not a blank, comes before a keyword');
  if (operands.endsWith(',')) throw statement.error(verb, 'no parameter follows the last comma');

  const parameters: Record<string, unknown> = {};
  for (const parameter of operands.match(PARAMETER) ?? []) {
    const [, word = '', hyphen, text = ''] = /^\s*(\w*)(-?)(.*)$/.exec(parameter) ?? [];
    const keyword = word.toUpperCase();
    const refuse = (rule: string): never => {
      throw statement.error(keyword || verb, rule);
    };
    const read = Object.hasOwn(keywords, keyword) ? keywords[keyword] : undefined;
    if (!read) return refuse(`the keywords of ${verb} are ${Object.keys(keywords).join(', ')}`);
    if (!hyphen || !text) refuse('a hyphen and a parameter follow the keyword');
    if (keyword in parameters) refuse('a keyword may be given only once');
    const inQuotes = QUOTED.exec(text)?.[1]?.replaceAll("''", "'");
    if (inQuotes === undefined && text.includes("'")) refuse('quotes go in pairs around the whole parameter');
    if (inQuotes === undefined && text.includes(',')) refuse('a list must be enclosed in quotes');
    const value = { text: inQuotes ?? text.toUpperCase(), quoted: inQuotes !== undefined, installation, refuse };
    parameters[keyword] = read(value);
  }
  return parameters as ParametersOf<Table>;
}

export function oneOf<const Choice extends string | number>(...choices: Choice[]): Reader<Choice> {
  return ({ text, refuse }) =>
    choices.find((choice) => String(choice) === text) ?? refuse(`${text} is none of ${choices.join(', ')}`);
}

export function numberFrom(least: number, most: number): Reader<number> {
  return ({ text, refuse }) =>
    /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most
      ? Number(text)
      : refuse(`${text} is not a number from ${least} to ${most}`);
}

export function listOf<Item>(read: Reader<Item>): Reader<Item[]> {
  return (value) => value.text.split(',').map((text) => read({ ...value, text: text.trim().toUpperCase() }));
}
