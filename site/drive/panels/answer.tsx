import type { JSX } from 'preact';

import { useRef } from 'preact/hooks';
import { counted } from '../../../reports/summary';
import { describeCcw } from '../../../reports/trace-text';
import type { Blocks } from '../../../step_definitions/support/blocks';
import { hexBytes } from '../../../suite/hex';
import { Csw } from '../../parts/exchange';

import { dataNotation } from '../data-notation';
import type { Scene } from '../scene';
import { commandInTrouble, requestsOf, type Session, stepMaking } from '../session';
import { OfferOfRecovery, Recovery } from './recovery';
import { Sense } from './sense';

const CONDITIONS = ['started, or available', 'a CSW is stored', 'the channel is busy', 'not operational'];
const SHOWN_BYTES = 32;

interface Props {
  readonly session: Session;
  readonly scene: Scene;
  /** The request being looked at. */
  readonly at: number;
  readonly look: (request: number) => void;
}

/** All that the host saw of one request, with buttons to step to the others. */
export function Answer({ session, scene, at, look }: Props): JSX.Element | null {
  const panel = useRef<HTMLElement>(null);
  const { world, device, requestsBy, jobs } = session;
  const entry = world.trace.entries(world.blocks, device)[at];
  if (!entry) return null;
  const [made, step] = [requestsBy.at(-1) ?? 0, stepMaking(session, at)];
  const job = jobs.get(step);
  const ending = entry.csws.find(({ ccw }) => ccw !== undefined)?.ccw;
  const shownBelow = (ccw: number): boolean => ccw === ending && Boolean(scene.data ?? scene.sense?.issued);
  const stepper = (label: string, to: number): JSX.Element => (
    <button aria-disabled={to < 0 || to >= made} onClick={() => to >= 0 && to < made && look(to)}>
      {label}
    </button>
  );
  return (
    <section class="answer" aria-label="The answer" ref={panel} tabIndex={-1}>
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
          <dd class="id">{describeCcw({ ...ccw, data: shownBelow(index) ? undefined : ccw.data })}</dd>,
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
        <Sense {...scene.sense} device={device} failed={commandInTrouble(session, scene.sense.issued ? at - 1 : at)} />
      )}
      <OfferOfRecovery session={session} at={at} onTaken={() => panel.current?.focus()} />
    </section>
  );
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
