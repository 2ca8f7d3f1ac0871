import type { JSX } from 'preact';
import { groupBy } from '../../reports/group-by';
import type { SiteRequirement } from '../../reports/site/site-data';
import { PROGRAMS, type Witness } from '../../suite/witnesses';
import { data, report } from '../report';
import { href } from '../route';
import { Section, Some } from './layout';
import { Mark } from './marks';
import { RequirementLink } from './statement';
import { HowKnown } from './witnesses';

interface Need extends Witness {
  readonly requirement: SiteRequirement;
}

/** The devices on which the target breaks a requirement. */
export function brokenOn({ id }: SiteRequirement): string[] {
  const failures = [...report.scenariosOf(id).filter(({ verdict }) => verdict === 'fail'), ...report.findingsOf(id)];
  return [...new Set(failures.map(({ device }) => device))];
}

export function MisbehavingPrograms(): JSX.Element | null {
  return (
    <ByProgram
      title="Real programs that would misbehave"
      note="Each was written for real hardware, and depends on something that this target breaks."
      requirements={data.requirements.filter((each) => each.witnesses && brokenOn(each).length > 0)}
    />
  );
}

export function Dependants({ requirements }: { requirements: readonly SiteRequirement[] }): JSX.Element | null {
  return (
    <ByProgram
      title="Programs that depend on it"
      note="What each would do on a device that broke the statement."
      requirements={requirements}
    />
  );
}

function ByProgram(props: {
  title: string;
  note: string;
  requirements: readonly SiteRequirement[];
}): JSX.Element | null {
  const needs = props.requirements
    .flatMap((requirement) => requirement.witnesses?.map((witness): Need => ({ ...witness, requirement })) ?? [])
    .sort((one, other) => Number(other.known === 'run') - Number(one.known === 'run'));
  if (needs.length === 0) return null;
  return (
    <Section title={props.title} note={props.note}>
      {[...groupBy(needs, ({ program }) => program).values()].map((own) => (
        <div class="program">
          <h3>
            <a href={href('program', own[0].program)}>{PROGRAMS[own[0].program]}</a>
          </h3>
          <div>
            <Some items={[...groupBy(own, ({ effect }) => effect).values()]} first={3}>
              {(shown) => shown.map((alike) => <Effect needs={alike} />)}
            </Some>
          </div>
        </div>
      ))}
    </Section>
  );
}

function Effect({ needs }: { needs: readonly [Need, ...Need[]] }): JSX.Element {
  const devices = [...new Set(needs.flatMap(({ requirement }) => brokenOn(requirement)))];
  return (
    <div class="effect">
      {needs[0].effect}
      <p class="source">
        {devices.length > 0 && <Mark outcome="fail">{`broken on the ${devices.join(', ')}`}</Mark>}
        <HowKnown known={needs[0].known} />
        {needs.map(({ requirement }) => (
          <RequirementLink id={requirement.id} />
        ))}
      </p>
    </div>
  );
}
