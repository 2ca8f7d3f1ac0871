import { PickleStepType } from '@cucumber/messages';
import type { JSX } from 'preact';
import { Select } from '../parts/layout';
import { useAsync } from '../parts/use-async';
import { href, type Route } from '../route';
import { go, sessionAt } from './history';
import { DRIVES, setUps } from './menu';
import { Answer } from './panels/answer';
import { Commands } from './panels/commands';
import { Damage } from './panels/damage';
import { Frames } from './panels/frames';
import { Keep } from './panels/keep';
import { Log } from './panels/log';
import { Tape } from './panels/tape';
import { type Scene, sceneAfter } from './scene';
import type { Session } from './session';

/** All its state is in the address: the device, the steps, and the request and the record that are being looked at. */
export function Workbench({ query, refine }: Route): JSX.Element | null {
  const { result: session, error } = useAsync(() => sessionAt(query), [query.device, query.steps, query.scenario]);
  const { result: view } = useAsync(async () => session && viewOf(session, query.at), [session, query.at]);
  if (error) return <Unreadable problem={error.message} steps={query.steps} />;
  if (!view) return null;

  const { scene, at } = view;
  const { device, steps } = view.session;
  const begin = (name: string, text = setUps(name)[0] ?? ''): void =>
    go(name, [{ type: PickleStepType.CONTEXT, text }]);
  const look = (request: number): void => refine({ at: `${request + 1}`, record: undefined });
  const record = recordChosen(scene, query.record);

  return (
    <>
      <form class="filters" onSubmit={(event) => event.preventDefault()}>
        <Select label="Device" value={device} options={Object.entries(DRIVES)} onChange={(name) => begin(name)} />
        <Select
          label="Begin with"
          grow
          value={steps[0]?.text}
          options={[...new Set([...setUps(device), steps[0]?.text ?? ''])].map((text) => [text, text])}
          onChange={(text) => begin(device, text)}
        />
        <button type="button" onClick={() => go(device, steps.slice(0, 1))}>
          Start again
        </button>
      </form>
      <Tape
        scene={scene}
        session={view.session}
        chosen={record}
        choose={(index) => refine({ record: `${index + 1}` })}
      />
      <div class="workbench">
        <div class="controls">
          <Commands session={view.session} />
        </div>
        <div class="answers">
          <Answer session={view.session} scene={scene} at={at} look={look} />
          <Frames
            key={record}
            seen={scene.tape?.records[record]}
            number={record + 1}
            blocks={view.session.world.blocks}
          />
        </div>
        <div class="history">
          <Damage scene={scene} blocks={view.session.world.blocks} chosen={record} />
          <Log session={view.session} at={at} look={look} remove={(index) => go(device, steps.toSpliced(index, 1))} />
          <Keep session={view.session} />
        </div>
      </div>
    </>
  );
}

/** At the request that the address names, counting from 1, or else at the last. */
async function viewOf(session: Session, wanted?: string): Promise<{ session: Session; scene: Scene; at: number }> {
  const made = session.requestsBy.at(-1) ?? 0;
  const at = Math.min(made, /^[1-9]\d*$/.test(wanted ?? '') ? Number(wanted) : made) - 1;
  return { session, at, scene: await sceneAfter(session.world.trace.exchanges.slice(0, at + 1), Math.max(at, 0)) };
}

/** Unless the address names one: the damaged record that is nearest the head, or else the one that it last passed. */
function recordChosen({ tape }: Scene, wanted?: string): number {
  const { records = [], behindHead = 0 } = tape ?? {};
  if (records[Number(wanted) - 1]) return Number(wanted) - 1;
  const distance = (index: number): number => Math.abs(index + 0.5 - behindHead);
  const damaged = records.flatMap(({ defects }, index) => (defects.length > 0 ? [index] : []));
  return damaged.sort((one, other) => distance(one) - distance(other))[0] ?? Math.max(0, behindHead - 1);
}

function Unreadable({ problem, steps }: { problem: string; steps?: string }): JSX.Element {
  return (
    <>
      <p class="slip theirs" role="alert">
        This address cannot be played: {problem}. <a href={href('drive')}>Start again</a>
      </p>
      {steps && <pre class="theirs">{steps}</pre>}
    </>
  );
}
