import { type Verdict, VERDICTS } from '../suite/conclusion';

export type Summary = Readonly<Record<Verdict | 'total', number>>;

export function summarize(scenarios: readonly { readonly verdict: string }[]): Summary {
  const count = (wanted: Verdict): number => scenarios.filter(({ verdict }) => verdict === wanted).length;
  return {
    total: scenarios.length,
    ...Object.fromEntries(VERDICTS.map((verdict) => [verdict, count(verdict)])),
  } as Summary;
}

/** As in "12 pass, 1 fail". */
export function describeSummary(summary: Summary): string {
  return VERDICTS.flatMap((verdict) => (summary[verdict] ? [`${summary[verdict]} ${verdict}`] : [])).join(', ');
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
