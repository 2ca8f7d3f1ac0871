import type { JSX } from 'preact';
import type { Finding } from '../../../findings';
import { groupBy } from '../../../group-by';
import type { SiteScenario } from '../../site-data';
import { requirementById } from '../report';
import { Section, Some } from './layout';
import { Statement } from './statement';

interface Props {
  readonly title: string;
  readonly note: string;
  readonly scenarios: readonly SiteScenario[];
  readonly findings?: readonly Finding[];
}

/** Scenarios and findings under the requirement that each names first. Nothing, if there are none. */
export function ByRequirement({ title, note, scenarios, findings = [] }: Props): JSX.Element | null {
  const groups = [...groupBy([...scenarios, ...findings], ({ requirements }) => requirements[0] ?? '')];
  if (groups.length === 0) return null;
  return (
    <Section title={title} note={note}>
      <Some items={groups} first={25}>
        {(shown) =>
          shown.map(([id, group]) => {
            const requirement = requirementById.get(id);
            return (
              requirement && (
                <Statement
                  requirement={requirement}
                  cited
                  scenarios={group.filter((each) => 'verdict' in each)}
                  findings={group.filter((each) => 'dump' in each)}
                />
              )
            );
          })
        }
      </Some>
    </Section>
  );
}
