/** What follows if a requirement is broken, worst first. docs/scenarios.md defines each. */
export const IMPACTS = ['data', 'software', 'detail'] as const;
export type Impact = (typeof IMPACTS)[number];

export function worstOf(impacts: readonly Impact[]): Impact {
  return IMPACTS.find((impact) => impacts.includes(impact)) ?? 'detail';
}
