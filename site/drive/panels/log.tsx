import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { counted } from '../../../reports/summary';
import { describeStatus } from '../../../suite/status-names';
import { textsOf } from '../../stage/gherkin';
import { describeProblem } from '../history';
import { requestsOf, type Session, stepMaking } from '../session';

interface Props {
  readonly session: Session;
  readonly at: number;
  readonly look: (request: number) => void;
  readonly remove: (step: number) => void;
}

/** The steps so far. One that can no longer be played stays in the list, with those after it. */
export function Log({ session, at, look, remove }: Props): JSX.Element {
  const { steps, requestsBy, problem } = session;
  const list = useRef<HTMLOListElement>(null);
  const removeStep = (index: number): void => {
    // Its button is about to go, and the keyboard must keep its place.
    list.current?.focus();
    remove(index);
  };
  return (
    <section>
      <h2>What was done</h2>
      <ol class="log" ref={list} tabIndex={-1}>
        {textsOf(steps).map((text, index) => {
          const [from, to] = requestsOf(session, index);
          return (
            <li
              class={index < requestsBy.length ? undefined : 'quiet'}
              aria-current={index === stepMaking(session, at) && 'step'}
            >
              <span>
                <span class="theirs">{text}</span>
                {index === requestsBy.length && problem && (
                  <span class="slip theirs" role="alert">
                    Not done, nor anything after it: {describeProblem(problem)}
                  </span>
                )}
              </span>
              {to > from ? (
                <button class="link" onClick={() => look(session.jobs.has(index) ? from : to - 1)}>
                  {inBrief(session, index)}
                </button>
              ) : (
                <span />
              )}
              {index > 0 && (
                <button class="link" aria-label={`Remove step ${index + 1}`} onClick={() => removeStep(index)}>
                  ✕
                </button>
              )}
            </li>
          );
        })}
      </ol>
    </section>
  );
}

function inBrief(session: Session, step: number): string {
  const [from, to] = requestsOf(session, step);
  const { csws = [], conditionCode, request } = session.world.trace.exchanges[to - 1] ?? {};
  if (to - from > 1 && request?.name !== 'mount') return counted(to - from, 'request');
  if (csws.length > 0) return csws.map(describeStatus).join(', then ');
  return conditionCode === undefined ? 'look' : `condition code ${conditionCode}`;
}
