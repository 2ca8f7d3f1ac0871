import type { JSX } from 'preact';
import { HOW_KNOWN } from '../../reports/programs';
import { PROGRAMS, type Witness } from '../../suite/witnesses';
import { href } from '../route';

/** The real programs that depend on a statement, and what each does where it is broken. */
export function Witnesses({
  witnesses = [],
  harmed,
}: {
  witnesses?: readonly Witness[];
  harmed?: boolean;
}): JSX.Element | null {
  if (witnesses.length === 0) return null;
  return (
    <ul class="witnesses">
      {witnesses.map(({ program, effect, known }) => (
        <li>
          {!harmed && 'If broken, in '}
          <a href={href('program', program)}>{PROGRAMS[program]}</a>: <span class="theirs">{effect}</span>{' '}
          <HowKnown known={known} />
        </li>
      ))}
    </ul>
  );
}

export function HowKnown({ known }: Pick<Witness, 'known'>): JSX.Element {
  return <span class="tag">{HOW_KNOWN[known]}</span>;
}
