import { SENSE_FORMATS } from '#sense-formats';
import type { JSX } from 'preact';
import { ERPA_NAMES } from '../../analysis/sense/recovery/cartridge';
import { REEL_ACTIONS } from '../../analysis/sense/recovery/reel';
import { NotFound, PageHead, Section } from '../parts/layout';
import { Tally } from '../parts/marks';
import { Stated } from '../parts/stated';
import { ScenarioList } from '../parts/statement';
import { href, type Route } from '../route';
import { topicOf } from '../topic-index';
import { CommandPage } from './command';

/** Where an entry of a look-up table leads. */
export function TopicPage({ subject, query }: Route): JSX.Element {
  const [kind, device = '', code = ''] = subject.split('/');
  if (kind === 'command') return <CommandPage device={device} code={code} />;
  const heading = headingOf(subject);
  if (!heading) return <NotFound />;
  const { requirements, scenarios } = topicOf(subject, query.device);
  const about = new Set(requirements.map(({ id }) => id));
  const shown = new Set(scenarios.map(({ id }) => id));
  const others = scenarios.filter((scenario) => !scenario.requirements.some((id) => about.has(id)));
  return (
    <>
      <PageHead above={<a href={href('lookup', heading.table)}>{heading.above}</a>} title={heading.title}>
        {scenarios.length > 0 ? (
          <Tally outcomes={scenarios.map(({ verdict }) => verdict)} />
        ) : (
          'No scenario mentions it.'
        )}
      </PageHead>
      <Stated requirements={requirements} lists={({ id }) => shown.has(id)} />
      {others.length > 0 && (
        <Section title={requirements.length > 0 ? 'Other scenarios that mention it' : 'Scenarios that mention it'}>
          <ScenarioList scenarios={others} first={30} />
        </Section>
      )}
    </>
  );
}

function headingOf(key: string): { table: string; above: string; title: string } | undefined {
  const [kind, first = '', second = ''] = key.split('/');
  const words = (slug: string): string => slug.replaceAll('-', ' ');
  switch (kind) {
    case 'status':
      return { table: 'status', above: 'Status bytes', title: words(first) };
    case 'sense': {
      const field = SENSE_FORMATS.get(`sense/${first}`)?.schema.properties.fields.properties[second];
      return (
        field && { table: `sense/${first}`, above: `Sense bytes · ${words(first)}`, title: `${second} ${field.title}` }
      );
    }
    case 'label':
      return { table: 'labels', above: 'Label layouts', title: `${first.toUpperCase()} ${words(second)}` };
    case 'recovery': {
      const [scheme, code = ''] = first.toUpperCase().split('-');
      const action = Object.entries(REEL_ACTIONS).find(([numeral]) => numeral === code)?.[1];
      const name = scheme === 'ERPA' ? ERPA_NAMES.get(parseInt(code, 16)) : action?.name;
      return {
        table: 'recovery',
        above: 'Error recovery',
        title: `${scheme === 'ERPA' ? scheme : 'Action'} ${code}: ${name ?? 'reserved'}`,
      };
    }
    default:
      return undefined;
  }
}
