import type { ComponentChildren, JSX } from 'preact';
import { bytesOfHex, hexBytes } from '../../../../suite/hex';
import type { Finding } from '../../../findings';
import { counted } from '../../../summary';
import type { SiteRequirement, SiteScenario } from '../../site-data';
import { findingsByRequirement, outcomesOf, report, scenariosOf } from '../report';
import { href } from '../route';
import { EvidenceTag, Mark, Tally } from './marks';

const SCENARIOS_SHOWN = 3;

interface StatementProps {
  readonly requirement: SiteRequirement;
  /** Where the heading above does not give the section. */
  readonly cited?: boolean;
  /** Which of its scenarios to list. The default is all, with its findings. */
  readonly scenarios?: readonly SiteScenario[];
  readonly findings?: readonly Finding[];
  readonly children?: ComponentChildren;
}

/** One statement of a manual, with its evidence and what became of its scenarios. */
export function Statement({ requirement, cited, children, ...chosen }: StatementProps): JSX.Element {
  const { id, statement, evidence, basis, untestable, form, section } = requirement;
  const { scenarios = scenariosOf(requirement), findings = findingsByRequirement.get(id) ?? [] } = chosen;
  const outcomes = outcomesOf(requirement);
  return (
    <article class="statement">
      <div>
        <p class="words">{statement}</p>
        <p class="source">
          <a class="id" href={href('requirement', id)}>
            {id}
          </a>
          <EvidenceTag evidence={evidence} />
          {cited && <span>{`${form}, ${section}`}</span>}
        </p>
        {children ?? (basis && <p class="basis">{basis}</p>)}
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
        {outcomes.length === 0 && (
          <li class="none">{untestable ? `Untestable: ${untestable}` : 'No scenario tests it.'}</li>
        )}
      </ul>
    </article>
  );
}

export function ScenarioLine({
  scenario: { id, name, device, verdict, problem },
}: {
  scenario: SiteScenario;
}): JSX.Element {
  return (
    <li>
      <Mark outcome={verdict} />
      <span>
        <a href={href('scenario', id)}>{name}</a> <span class="device">{device}</span> <Known id={id} />
        {problem && <span class="cause">{problem.message}</span>}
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
        <span class="cause">
          broken by the sense data of {counted(scenarios.length, 'scenario')}, such as{' '}
          <a href={href('scenario', scenarios[0])}>this one</a>
        </span>
      </span>
    </li>
  );
}

function Known({ id }: { id: string }): JSX.Element | null {
  return id in report.known ? <span class="tag">in the baseline</span> : null;
}
