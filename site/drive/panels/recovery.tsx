import type { JSX } from 'preact';
import { Mark } from '../../parts/marks';
import { commandInTrouble, type Job, requestsOf, type Session } from '../session';
import { useAttempt } from './attempt';

interface Props {
  readonly job: Job;
  readonly requests: readonly [from: number, to: number];
  readonly at: number;
  readonly look: (request: number) => void;
}

/** A slider through the requests of one job, and how the job ended. */
export function Recovery({ job, requests: [from, to], at, look }: Props): JSX.Element {
  const { posted, condition } = job.completion;
  return (
    <div class="recovery">
      <label>
        <span>
          The manual's recovery: request {at - from + 1} of {to - from}
        </span>
        <input
          type="range"
          min={1}
          max={to - from}
          value={at - from + 1}
          onInput={(event) => look(from + Number(event.currentTarget.value) - 1)}
        />
      </label>
      <p>
        <Mark outcome={posted === 'normal' ? 'pass' : 'fail'}>
          {posted === 'normal'
            ? 'It ends in normal completion'
            : `It ends in ${posted === 'error' ? 'an error' : 'a check'}`}
        </Mark>{' '}
        {condition}
      </p>
      {job.console.map((line) => (
        <code class="why">{line}</code>
      ))}
    </div>
  );
}

/** After a unit check, and any Sense of it: to go back to before that program, and have a job run it instead. */
export function OfferOfRecovery(props: { session: Session; at: number; onTaken: () => void }): JSX.Element | null {
  const { session, at, onTaken } = props;
  const [attempt, refusal] = useAttempt();
  const played = session.steps.slice(0, session.requestsBy.length);
  const failed = played.findLastIndex(({ text }) => text !== 'the host issues Sense (04)');
  const [from, to] = requestsOf(session, failed);
  const program = /^the host issues (.+\(..\).*)/.exec(played[failed]?.text ?? '')?.[1];
  if (!program || to - from !== 1 || at < from || commandInTrouble(session, from) === undefined) return null;
  const take = (): void => {
    onTaken();
    void attempt(`a job runs ${program.replace(' to unit ', ' on unit ')}`, failed);
  };
  return (
    <>
      <button class="primary" onClick={take}>
        Do it again with the manual's recovery
      </button>
      {refusal}
    </>
  );
}
