import type { JSX } from 'preact';
import { IMPACTS } from '../../suite/impact';
import { MANUALS } from '../../suite/manuals';
import { groupBy } from '../../reports/group-by';
import { counted } from '../../reports/summary';
import type { SiteRequirement } from '../../reports/site/site-data';
import { commandTopicNamed } from '../lookup/topics';
import { OUTCOMES } from '../outcomes';
import { Contents } from '../parts/contents';
import { PageHead, Select, Some, Tabs } from '../parts/layout';
import { EVIDENCE_MEANINGS, inWords } from '../parts/marks';
import { Statement } from '../parts/statement';
import { data, report } from '../report';
import { href, type Query, type Route } from '../route';
import { inReadingOrder, KIND_TITLES, MANUAL_NAMES, placeOf, SHORT_TITLES } from '../titles';

const ANY = ['', 'any'] as const;
const searchable = new Map<SiteRequirement, string>();

/** The statements of one manual or of all, in the manuals' own order. */
export function ManualPage({ subject, query, refine }: Route): JSX.Element {
  const manual = MANUAL_NAMES.find((name) => name === subject);
  const inManual = inReadingOrder(data.requirements.filter((requirement) => !manual || requirement.manual === manual));
  const matching = inManual.filter(matcher(query));
  const tab = (name: string): string => href('manual', name, { ...query, chapter: undefined, section: undefined });
  const filter = (label: string, key: string, options: readonly (readonly [string, string])[]): JSX.Element => (
    <Select
      label={label}
      value={query[key]}
      options={[ANY, ...options]}
      onChange={(value) => refine({ [key]: value })}
    />
  );
  return (
    <>
      <PageHead
        above={manual ? MANUALS[manual].form : 'The living manual'}
        title={manual ? MANUALS[manual].title : 'What the manuals state'}
      />
      <Tabs
        label="Manuals"
        current={tab(manual ?? '')}
        links={[[tab(''), 'All'], ...MANUAL_NAMES.map((name) => [tab(name), SHORT_TITLES[name]] as const)]}
      />
      <form class="filters" role="search" onSubmit={(event) => event.preventDefault()}>
        <label class="grow">
          <span>Search</span>
          <input
            type="search"
            placeholder="Words, an ID, a command code"
            value={query.q ?? ''}
            onInput={(event) => refine({ q: event.currentTarget.value })}
          />
        </label>
        {filter(
          'Verdict',
          'verdict',
          OUTCOMES.map((outcome) => [outcome, inWords(outcome)]),
        )}
        {filter(
          'Evidence',
          'evidence',
          Object.keys(EVIDENCE_MEANINGS).map((evidence) => [evidence, evidence]),
        )}
        {filter(
          'Impact',
          'impact',
          IMPACTS.map((impact) => [impact, impact]),
        )}
        {filter('Kind', 'kind', Object.entries(KIND_TITLES))}
        {filter(
          'Coverage',
          'state',
          ['covered', 'uncovered', 'untestable'].map((state) => [state, state]),
        )}
      </form>
      <p class="note" role="status">
        {matching.length.toLocaleString('en')} of {counted(inManual.length, 'statement')}
      </p>
      <div class="book">
        <Contents requirements={inManual} query={query} />
        <div>
          <Some key={JSON.stringify(query)} items={matching} first={100}>
            {(shown) =>
              [...groupBy(shown, (each) => `${each.manual} ${placeOf(each).chapter}`).values()].map((chapter) => (
                <Chapter requirements={chapter} verdict={query.verdict} />
              ))
            }
          </Some>
        </div>
      </div>
    </>
  );
}

function Chapter(props: { requirements: [SiteRequirement, ...SiteRequirement[]]; verdict?: string }): JSX.Element {
  const { requirements, verdict: wanted } = props;
  const { chapter } = placeOf(requirements[0]);
  return (
    <section>
      <h2>
        {chapter} <small>{SHORT_TITLES[requirements[0].manual]}</small>
      </h2>
      {[...groupBy(requirements, (each) => placeOf(each).heading)].map(([heading, own]) => [
        heading !== chapter && <Heading title={heading} manual={own[0].manual} />,
        own.map((requirement) => (
          <Statement
            requirement={requirement}
            cited={requirement.section !== heading}
            scenarios={report.scenariosOf(requirement.id).filter(({ verdict }) => verdict === (wanted ?? verdict))}
            findings={(wanted ?? 'fail') === 'fail' ? undefined : []}
          />
        )),
      ])}
    </section>
  );
}

/** A heading that is a command's name leads to that command's page. */
function Heading({ title, manual }: { title: string; manual: string }): JSX.Element {
  const command = commandTopicNamed(title, manual);
  return <h3 class="heading">{command ? <a href={href('topic', command)}>{title}</a> : title}</h3>;
}

function matcher(query: Query): (requirement: SiteRequirement) => boolean {
  const { q = '', verdict, evidence, impact, kind, state, chapter, section } = query;
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const allows = (wanted: string | undefined, ...actual: (string | undefined)[]): boolean =>
    !wanted || actual.includes(wanted);
  return (requirement) =>
    allows(evidence, requirement.evidence) &&
    allows(impact, requirement.impact) &&
    allows(kind, requirement.kind) &&
    allows(state, report.run.coverage.states[requirement.id]) &&
    allows(chapter, placeOf(requirement).chapter) &&
    (allows(section, placeOf(requirement).heading) || (!chapter && requirement.section.startsWith(section ?? ''))) &&
    (!verdict || allows(verdict, ...report.outcomesOf(requirement.id))) &&
    words.every((word) => textOf(requirement).includes(word));
}

function textOf(requirement: SiteRequirement): string {
  const { id, statement, section, basis, untestable } = requirement;
  let text = searchable.get(requirement);
  if (text === undefined) {
    const scenarios = report.scenariosOf(id).flatMap((scenario) => [scenario.id, scenario.name]);
    text = [id, statement, section, basis, untestable, ...scenarios].join('\n').toLowerCase();
    searchable.set(requirement, text);
  }
  return text;
}
