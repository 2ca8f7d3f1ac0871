/** Every state has a shape and a word of its own. Colour only repeats them. */

import type { JSX } from 'preact';
import type { Evidence } from '../../suite/evidence';
import type { Standing } from '../../reports/certificate';
import type { Impact } from '../../suite/impact';
import { type Outcome, OUTCOMES } from '../outcomes';

const SHAPES: Readonly<Record<Outcome, string>> = {
  pass: 'M2.5 8.5l4 4 7-9',
  fail: 'M3.5 3.5l9 9m0-9l-9 9',
  error: 'M8 2.5v7m0 3.5v.5',
  untested: 'M8 3a5 5 0 1 0 .01 0z',
  'not-accused': 'M3 8h9m-3.5-4l4 4-4 4',
  'not-applicable': 'M3.5 8h9',
  'not-run': 'M3 8h.1M8 8h.1M13 8h.1',
};

const LIKE: Readonly<Record<Standing, Outcome>> = { granted: 'pass', refused: 'fail', incomplete: 'untested' };

export const EVIDENCE_MEANINGS: Readonly<Record<Evidence, string>> = {
  manual: 'The manual says so.',
  inferred: 'The manual is silent, so this is advice unless a real program depends on it.',
  disputed: 'The manual contradicts itself, so this is advice unless a real program depends on it.',
};

export const IMPACT_MEANINGS: Readonly<Record<Impact, string>> = {
  data: 'If it is broken, data can be lost or wrong, or an error can go unreported.',
  software: 'If it is broken, a known program misbehaves.',
  detail: 'If it is broken, no data is harmed, and no program that we know of.',
};

export function inWords(outcome: string): string {
  return outcome.replace('-', ' ');
}

export function Mark({ outcome, children }: { outcome: Outcome; children?: string | JSX.Element }): JSX.Element {
  return (
    <span class={`mark ${outcome}`}>
      <svg viewBox="0 0 16 16" aria-hidden="true">
        <path d={SHAPES[outcome]} />
      </svg>
      {children ?? inWords(outcome)}
    </span>
  );
}

export function StandingMark({ standing }: { standing: Standing }): JSX.Element {
  return <Mark outcome={LIKE[standing]}>{standing}</Mark>;
}

/** A brief one leaves the words to the shapes, and to screen readers. */
export function Tally({ outcomes, brief }: { outcomes: readonly Outcome[]; brief?: boolean }): JSX.Element {
  const counts = OUTCOMES.map((outcome) => [outcome, outcomes.filter((each) => each === outcome).length] as const);
  return (
    <span class="tally">
      {counts.map(
        ([outcome, count]) =>
          count > 0 && (
            <Mark outcome={outcome}>
              <span>
                {count.toLocaleString('en')}
                <span class={brief ? 'spoken' : undefined}> {inWords(outcome)}</span>
              </span>
            </Mark>
          ),
      )}
    </span>
  );
}

export function Legend(): JSX.Element {
  return (
    <p class="tally legend">
      Scenarios:
      {OUTCOMES.map((outcome) => (
        <Mark outcome={outcome} />
      ))}
    </p>
  );
}

export function EvidenceTag({ evidence, prefix = '' }: { evidence: Evidence; prefix?: string }): JSX.Element {
  return (
    <span class={`tag ${evidence}`} title={EVIDENCE_MEANINGS[evidence]}>
      {prefix + evidence}
    </span>
  );
}

export function ImpactTag({ impact }: { impact: Impact }): JSX.Element {
  return (
    <span class={`tag impact ${impact}`} title={IMPACT_MEANINGS[impact]}>
      <span class="spoken">impact: </span>
      {impact}
    </span>
  );
}
