import type { JSX } from 'preact';
import type { Finding } from '../../reports/findings';
import type { SiteRequirement } from '../../reports/site/site-data';
import { counted } from '../../reports/summary';
import { bytesOfHex, hexBytes } from '../../suite/hex';
import { report, requirementById, type SiteScenario } from '../report';
import { href } from '../route';
import { Some } from './layout';
import { EvidenceTag, ImpactTag, Mark, Tally } from './marks';
import { Witnesses } from './witnesses';

const SCENARIOS_SHOWN = 3;

interface StatementProps {
  readonly requirement: SiteRequirement;
  /** Where the heading above does not give the section. */
  readonly cited?: boolean;
  /** Which of its scenarios to list. The default is all, with its findings. */
  readonly scenarios?: readonly SiteScenario[];
  readonly findings?: readonly Finding[];
}

/** One statement of a manual, with its evidence and what became of its scenarios. */
export function Statement({ requirement, cited, ...chosen }: StatementProps): JSX.Element {
  const { id, statement, basis, witnesses } = requirement;
  const { scenarios = report.scenariosOf(id), findings = report.findingsOf(id) } = chosen;
  return (
    <article class="statement">
      <div>
        <p class="words">{statement}</p>
        <Source requirement={requirement} cited={cited} />
        {basis && <p class="basis">{basis}</p>}
        <Witnesses witnesses={witnesses} />
      </div>
      <ul class="scenarios">
        {findings.map((finding) => (
          <FindingLine finding={finding} />
        ))}
        {scenarios.slice(0, SCENARIOS_SHOWN).map((scenario) => (
          <ScenarioLine scenario={scenario} />
        ))}
        {scenarios.length > SCENARIOS_SHOWN && (
          <li class="rest">
            <a href={href('requirement', id)}>{scenarios.length - SCENARIOS_SHOWN} more</a>
            <Tally outcomes={scenarios.slice(SCENARIOS_SHOWN).map(({ verdict }) => verdict)} />
          </li>
        )}
        {report.outcomesOf(id).length === 0 && <li class="none">{whyNoScenario(requirement)}</li>}
      </ul>
    </article>
  );
}

function whyNoScenario({ untestable }: SiteRequirement): string {
  if (!untestable) return 'No scenario tests it.';
  return untestable.startsWith('Out of scope:') ? untestable : `Untestable: ${untestable}`;
}

export function Source({ requirement, cited }: Pick<StatementProps, 'requirement' | 'cited'>): JSX.Element {
  const { id, evidence, impact, form, section } = requirement;
  return (
    <p class="source">
      <RequirementLink id={id} />
      <EvidenceTag evidence={evidence} />
      {impact !== 'detail' && <ImpactTag impact={impact} />}
      {cited && <span>{`${form}, ${section}`}</span>}
    </p>
  );
}

/** Results of an earlier release may name a requirement that is gone. */
export function RequirementLink({ id }: { id: string }): JSX.Element {
  if (!requirementById.has(id)) return <span class="id">{id}</span>;
  return (
    <a class="id" href={href('requirement', id)}>
      {id}
    </a>
  );
}

export function ScenarioList({ scenarios, first }: { scenarios: readonly SiteScenario[]; first: number }): JSX.Element {
  return (
    <Some items={scenarios} first={first}>
      {(shown) => (
        <ul class="scenarios">
          {shown.map((scenario) => (
            <ScenarioLine scenario={scenario} />
          ))}
        </ul>
      )}
    </Some>
  );
}

export function ScenarioLine({ scenario }: { scenario: SiteScenario }): JSX.Element {
  const { id, name, device, verdict, problem, broken, blockedBy } = scenario;
  const [words, culprits] = blockedBy
    ? ['blocked by', blockedBy]
    : verdict === 'not-accused'
      ? ['fails on', broken]
      : [];
  return (
    <li>
      <Mark outcome={verdict} />
      <span>
        <a href={href('scenario', id)}>{name}</a> <span class="device">{device}</span> <Known id={id} />
        {culprits?.length ? (
          <span class="why">
            {words} {culprits.map((culprit, index) => [index > 0 && ', ', <RequirementLink id={culprit} />])}
          </span>
        ) : (
          problem && <span class="why">{problem.message}</span>
        )}
      </span>
    </li>
  );
}

export function FindingLine({ finding: { id, device, rule, dump, scenarios } }: { finding: Finding }): JSX.Element {
  return (
    <li>
      <Mark outcome="fail">finding</Mark>
      <span>
        <a href={href('decoder', '', { device, dump: hexBytes(bytesOfHex(dump)) })}>{rule}</a>{' '}
        <span class="device">{device}</span> <Known id={id} />
        <span class="why">
          broken by the sense data of {counted(scenarios.length, 'scenario')}, such as{' '}
          <a href={href('scenario', scenarios[0])}>this one</a>
        </span>
      </span>
    </li>
  );
}

function Known({ id }: { id: string }): JSX.Element | null {
  return report.known.has(id) ? <span class="tag">in the baseline</span> : null;
}
