import type { JSX } from 'preact';
import { UnitStatus, unitStatusOf } from '../../../model/channel/status';
import { counted } from '../../../reports/summary';
import { describeCcw } from '../../../reports/trace-text';
import type { Blocks } from '../../../step_definitions/support/blocks';
import { hexBytes } from '../../../suite/hex';
import { Csw } from '../../parts/exchange';
import { Mark } from '../../parts/marks';
import { dataNotation } from '../data-notation';
import type { Scene } from '../scene';
import { type Job, requestsOf, type Session, stepMaking } from '../session';
import { type Attempt, useAttempt } from './attempt';
import { Sense } from './sense';

const CONDITIONS = ['started, or available', 'a CSW is stored', 'the channel is busy', 'not operational'];
const SHOWN_BYTES = 48;

interface Props {
  readonly session: Session;
  readonly scene: Scene;
  /** The request being looked at. */
  readonly at: number;
  readonly look: (request: number) => void;
  readonly attempt: Attempt;
}

/** All that the host saw of one request, with buttons to step to the others. */
export function Answer({ session, scene, at, look, attempt }: Props): JSX.Element | null {
  const { world, device, requestsBy, jobs } = session;
  const entry = world.trace.entries(world.blocks, device)[at];
  if (!entry) return null;
  const [made, step] = [requestsBy.at(-1) ?? 0, stepMaking(session, at)];
  const job = jobs.get(step);
  const stepper = (label: string, to: number): JSX.Element => (
    <button aria-disabled={to < 0 || to >= made} onClick={() => to >= 0 && to < made && look(to)}>
      {label}
    </button>
  );
  return (
    <section class="answer" aria-label="The answer">
      <div class="stepper">
        <h2>
          The answer <small>{`request ${at + 1} of ${made}`}</small>
        </h2>
        {stepper('Earlier', at - 1)}
        {stepper('Later', at + 1)}
      </div>
      {job && <Recovery job={job} requests={requestsOf(session, step)} at={at} look={look} />}
      <dl class="facts" aria-live="polite">
        <dt>Request</dt>
        <dd>
          {entry.action}
          {entry.conditionCode !== undefined && (
            <>
              : <b>condition code {entry.conditionCode}</b> ({CONDITIONS[entry.conditionCode]})
            </>
          )}
        </dd>
        {entry.program?.map((ccw, index) => [
          <dt>CCW {index + 1}</dt>,
          <dd class="id">{describeCcw({ ...ccw, data: ccw.data?.replace(/^X'(.{23}).{9,}/, "X'$1 …'") })}</dd>,
        ])}
        {entry.csws.map((csw) => [
          <dt>CSW</dt>,
          <dd>
            <Csw csw={csw} device={device} />
          </dd>,
        ])}
        {scene.data && <Data bytes={scene.data} blocks={world.blocks} />}
      </dl>
      {scene.sense && (
        <Sense
          {...scene.sense}
          device={device}
          troubled={Boolean(job) || scene.sense.issued || hasUnitCheck(session, at)}
        />
      )}
      <OfferOfRecovery session={session} at={at} attempt={attempt} />
    </section>
  );
}

function hasUnitCheck({ world }: Session, request: number): boolean {
  return Boolean(unitStatusOf(world.trace.exchanges[request]?.csws ?? []) & UnitStatus.unitCheck);
}

function Data({ bytes, blocks }: { bytes: Uint8Array; blocks: Blocks }): JSX.Element {
  const notation = dataNotation(bytes, blocks);
  return (
    <>
      <dt>Data</dt>
      <dd>
        {counted(bytes.length, 'byte')}
        {notation && !notation.startsWith("X'") && <b>: {notation}</b>}
        <code class="why">{`${hexBytes(bytes.subarray(0, SHOWN_BYTES))}${bytes.length > SHOWN_BYTES ? ' …' : ''}`}</code>
      </dd>
    </>
  );
}

function Recovery({
  job,
  requests: [from, to],
  at,
  look,
}: { job: Job; requests: [number, number] } & Pick<Props, 'at' | 'look'>): JSX.Element {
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
function OfferOfRecovery({ session, at, attempt }: Pick<Props, 'session' | 'at' | 'attempt'>): JSX.Element | null {
  const played = session.steps.slice(0, session.requestsBy.length);
  const failed = played.findLastIndex(({ text }) => text !== 'the host issues Sense (04)');
  const [submit, slip] = useAttempt((typed) => attempt(typed, played.slice(0, failed)));
  const [from, to] = requestsOf(session, failed);
  const program = /^the host issues (.+\(..\).*)/.exec(played[failed]?.text ?? '')?.[1];
  if (!program || at < from || !hasUnitCheck(session, to - 1)) return null;
  return (
    <>
      <button class="primary" onClick={() => submit(`a job runs ${program.replace(/ to unit /, ' on unit ')}`)}>
        Do it again with the manual's recovery
      </button>
      {slip}
    </>
  );
}
