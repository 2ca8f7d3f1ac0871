/** Every state has a shape and a word of its own. Colour only repeats them. */

import type { JSX } from 'preact';
import type { Evidence } from '../../../../suite/evidence';
import type { Standing } from '../../../certificate';
import type { Outcome } from '../../site-data';
import { OUTCOMES } from '../report';

const SHAPES: Readonly<Record<Outcome, string>> = {
  pass: 'M2.5 8.5l4 4 7-9',
  fail: 'M3.5 3.5l9 9m0-9l-9 9',
  error: 'M8 2.5v7m0 3.5v.5',
  untested: 'M8 3a5 5 0 1 0 .01 0z',
  'not-applicable': 'M3.5 8h9',
  'not-run': 'M3 8h.1M8 8h.1M13 8h.1',
};

const LIKE: Readonly<Record<Standing, Outcome>> = { granted: 'pass', refused: 'fail', incomplete: 'untested' };

export const EVIDENCE_MEANINGS: Readonly<Record<Evidence, string>> = {
  manual: 'The manual says so.',
  inferred: 'The manual is silent, so this is advice and decides no certificate.',
  disputed: 'The manual contradicts itself, so this is advice and decides no certificate.',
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
