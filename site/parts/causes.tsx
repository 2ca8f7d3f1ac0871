import type { JSX } from 'preact';
import type { Cause } from '../../reports/causes/cause';
import { counted } from '../../reports/summary';
import { href } from '../route';
import { Section, Some } from './layout';
import { ImpactTag } from './marks';
import { Witnesses } from './witnesses';

/** In the order given, which is the most harmful first. Nothing, if there are none. */
export function Causes(props: { title: string; note: string; causes: readonly Cause[] }): JSX.Element | null {
  if (props.causes.length === 0) return null;
  return (
    <Section title={props.title} note={props.note}>
      <Some items={props.causes} first={15}>
        {(shown) =>
          shown.map((cause) => (
            <article class="cause">
              <div>
                <h3>
                  <CauseLink cause={cause} />
                </h3>
                <CauseTags cause={cause} />
              </div>
              <CauseFacts cause={cause} mostHarms={1} />
            </article>
          ))
        }
      </Some>
    </Section>
  );
}

export function CauseLink({ cause: { title }, on }: { cause: Pick<Cause, 'title'>; on?: number }): JSX.Element {
  return (
    <a class="theirs" href={href('cause', '', { title, ...(on && { on: `${on}` }) })}>
      {title}
    </a>
  );
}

export function CauseTags({ cause }: { cause: Cause }): JSX.Element {
  const { impact, decides, known, devices, scenarios, findings, blocked } = cause;
  const effects = [
    scenarios.length > 0 && `fails ${counted(scenarios.length, 'scenario')}`,
    findings.length > 0 && `breaks ${counted(findings.length, 'sense rule')}`,
    blocked.length > 0 && `blocks ${blocked.length}`,
  ];
  return (
    <p class="source">
      <ImpactTag impact={impact} />
      {!decides && <span class="tag inferred">advice</span>}
      {known && <span class="tag">a known cause</span>}
      <span>{`${devices.join(', ')}: ${effects.filter(Boolean).join(', ')}`}</span>
    </p>
  );
}

export function CauseFacts({ cause, mostHarms }: { cause: Cause; mostHarms?: number }): JSX.Element {
  const { happens, wanted, source, harms, example } = cause;
  return (
    <dl class="facts">
      <dt>It does</dt>
      <dd>
        <span class="theirs">{happens}</span> <a href={href('scenario', example)}>See it</a>
      </dd>
      <dt>It should</dt>
      <dd>
        <span class="theirs">{wanted}</span> <span class="why">{source}</span>
      </dd>
      {harms.length > 0 && [
        <dt>It hurts</dt>,
        <dd>
          <Witnesses witnesses={harms.slice(0, mostHarms)} harmed />
        </dd>,
      ]}
    </dl>
  );
}
