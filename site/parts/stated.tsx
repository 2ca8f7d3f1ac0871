import type { JSX } from 'preact';
import type { SiteRequirement } from '../../reports/site/site-data';
import { report, type SiteScenario } from '../report';
import { inReadingOrder } from '../titles';
import { Section } from './layout';
import { Statement } from './statement';

interface StatedProps {
  readonly requirements: readonly SiteRequirement[];
  /** Whether a scenario of a statement belongs on this page. */
  readonly lists: (scenario: SiteScenario) => boolean;
}

/** The statements about one command, bit or other topic, if there are any. */
export function Stated({ requirements, lists }: StatedProps): JSX.Element | null {
  if (requirements.length === 0) return null;
  return (
    <Section title="What the manual states">
      {inReadingOrder(requirements).map((requirement) => (
        <Statement requirement={requirement} cited scenarios={report.scenariosOf(requirement.id).filter(lists)} />
      ))}
    </Section>
  );
}
