/** Strongest first. */
export const EVIDENCE = ['manual', 'inferred', 'disputed'] as const;
export type Evidence = (typeof EVIDENCE)[number];

/** What a scenario or a finding rests on. */
export interface Grounds {
  readonly evidence: Evidence;
  /** A real program depends on whatever part of it the manual does not say outright. */
  readonly witnessed?: boolean;
}

/** Only the manual's word, or the need of a real program, decides a certificate. The rest is advice. */
export function decides({ evidence, witnessed = false }: Grounds): boolean {
  return evidence === 'manual' || witnessed;
}

export function weakest(evidence: readonly Evidence[]): Evidence {
  return EVIDENCE.findLast((grade) => evidence.includes(grade)) ?? 'manual';
}
