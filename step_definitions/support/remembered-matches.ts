import type { ISupportCodeLibrary } from '@cucumber/cucumber/api';

/** What the loaded steps hold beyond their public type. Without it they run the same, only slower. */
interface LoadedSteps extends ISupportCodeLibrary {
  readonly stepDefinitions?: readonly { readonly expression: { match: (text: string) => unknown } }[];
}

/**
 * Cucumber tries every pattern on every step, and the one that fits twice more. Most step texts recur many times, so
 * this keeps what each pattern made of each text.
 */
export function rememberMatches(support: LoadedSteps): ISupportCodeLibrary {
  const expressions = (support.stepDefinitions ?? []).map(({ expression }) => expression);
  const matchers = expressions.map((expression) => expression.match.bind(expression));
  const matchesByText = new Map<string, unknown[]>();
  let latest: { readonly text: string; readonly matches: unknown[] } | undefined;

  function matchesOf(text: string): unknown[] {
    if (latest?.text === text) return latest.matches;
    const matches = matchesByText.get(text) ?? matchers.map((match) => match(text));
    matchesByText.set(text, matches);
    latest = { text, matches };
    return matches;
  }

  for (const [index, expression] of expressions.entries()) expression.match = (text) => matchesOf(text)[index];
  return support;
}
