import { type Impact, IMPACTS } from '../../suite/impact';
import type { Witness } from '../../suite/witnesses';

/** One fault of a target, with all that it makes fail, on however many devices. */
export interface Cause {
  readonly title: string;
  /** The worst of the requirements that its scenarios break, or with no scenario, its findings. */
  readonly impact: Impact;
  /** False if it is all advice. */
  readonly decides: boolean;
  /** Its words are those of reports/known-causes.yaml, and not made from the failure. */
  readonly known: boolean;
  readonly devices: readonly string[];
  /** Those that it breaks. The one that sets its impact comes first. */
  readonly requirements: readonly string[];
  /** Those that it makes fail. Each failed scenario is under one cause. */
  readonly scenarios: readonly string[];
  /** The rules that it makes sense dumps break. */
  readonly findings: readonly string[];
  /** The scenarios that it keeps from their subjects. */
  readonly blocked: readonly string[];
  /** The scenario that shows it best. */
  readonly example: string;
  /** What the target does, what it should do, and where that is written. */
  readonly happens: string;
  readonly wanted: string;
  readonly source: string;
  /** What it does to real programs. What was seen by running them comes first. */
  readonly harms: readonly Witness[];
}

type Harm = Pick<Cause, 'impact' | 'decides' | 'harms'>;

/** For sorting: by impact; then harm that was seen by running a program; then advice last. */
export function mostHarmfulFirst(one: Harm, other: Harm): number {
  const seen = ({ harms }: Harm): number => Number(harms.some(({ known }) => known === 'run'));
  return (
    IMPACTS.indexOf(one.impact) - IMPACTS.indexOf(other.impact) ||
    seen(other) - seen(one) ||
    Number(other.decides) - Number(one.decides)
  );
}

/** The witnesses of some requirements, once each. */
export function harmsOf(requirements: readonly { readonly witnesses?: readonly Witness[] }[]): Witness[] {
  const witnesses = requirements.flatMap(({ witnesses = [] }) => witnesses);
  const seenFirst = witnesses.sort((one, other) => Number(other.known === 'run') - Number(one.known === 'run'));
  return seenFirst.filter(
    ({ program, effect }, index) =>
      seenFirst.findIndex((each) => each.program === program && each.effect === effect) === index,
  );
}
