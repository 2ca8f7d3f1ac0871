import type { MutantResult } from '@stryker-mutator/api/core';

/** Begins the reason for a kill that no check made. Stryker has only the one status for both kinds. */
export const CRASH = 'crash: ';

export const FATES = ['killed', 'crashed', 'endless', 'survived', 'uncovered'] as const;
type Fate = (typeof FATES)[number];

export function fateOf({ status, statusReason }: MutantResult): Fate {
  switch (status) {
    case 'Killed':
      return statusReason?.startsWith(CRASH) ? 'crashed' : 'killed';
    case 'RuntimeError':
      return 'crashed';
    case 'Timeout':
      return 'endless';
    case 'NoCoverage':
      return 'uncovered';
    default:
      return 'survived';
  }
}

export function lives(mutant: MutantResult): boolean {
  return ['survived', 'uncovered'].includes(fateOf(mutant));
}

export interface Score {
  readonly mutants: number;
  readonly counts: Readonly<Record<Fate, number>>;
  /** Rounded down, so that 90% means at least that. */
  readonly percent: string;
}

/** A crash or an endless loop says nothing of the checks, so it counts neither for them nor against. */
export function scoreOf(mutants: readonly MutantResult[]): Score {
  const counts = { killed: 0, crashed: 0, endless: 0, survived: 0, uncovered: 0 };
  for (const mutant of mutants) counts[fateOf(mutant)]++;
  const judged = counts.killed + counts.survived + counts.uncovered;
  const perMille = Math.floor((1000 * counts.killed) / judged);
  return { mutants: mutants.length, counts, percent: judged > 0 ? `${(perMille / 10).toFixed(1)}%` : 'none' };
}
