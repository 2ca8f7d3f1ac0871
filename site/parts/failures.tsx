import type { JSX } from 'preact';
import type { Finding } from '../../reports/findings';
import { groupBy } from '../../reports/group-by';
import { accusedBy } from '../outcomes';
import { requirementById, type SiteScenario } from '../report';
import { Section, Some } from './layout';
import { ScenarioList, Statement } from './statement';

interface Props {
  readonly title: string;
  readonly note: string;
  readonly scenarios: readonly SiteScenario[];
  readonly findings?: readonly Finding[];
}

/** Scenarios and findings under the requirement that each accuses, or else names, first. Nothing, if there are none. */
export function ByRequirement({ title, note, scenarios, findings = [] }: Props): JSX.Element | null {
  const subjectOf = (each: SiteScenario | Finding): string =>
    ('verdict' in each ? accusedBy(each)[0] : undefined) ?? each.requirements[0] ?? '';
  const groups = [...groupBy([...scenarios, ...findings], subjectOf)];
  if (groups.length === 0) return null;
  return (
    <Section title={title} note={note}>
      <Some items={groups} first={25}>
        {(shown) =>
          shown.map(([id, group]) => {
            const requirement = requirementById.get(id);
            const own = group.filter((each) => 'verdict' in each);
            if (!requirement) return <ScenarioList scenarios={own} first={3} />;
            return (
              <Statement
                requirement={requirement}
                cited
                scenarios={own}
                findings={group.filter((each) => 'dump' in each)}
              />
            );
          })
        }
      </Some>
    </Section>
  );
}
