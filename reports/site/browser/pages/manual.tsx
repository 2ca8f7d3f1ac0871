import type { JSX } from 'preact';
import { MANUALS } from '../../../../suite/manuals';
import { groupBy } from '../../../group-by';
import { counted } from '../../../summary';
import type { SiteRequirement } from '../../site-data';
import { PageHead, Select, Some, Tabs } from '../parts/layout';
import { EVIDENCE_MEANINGS, inWords } from '../parts/marks';
import { Statement } from '../parts/statement';
import { OUTCOMES, outcomesOf, report, scenariosOf } from '../report';
import { href, type Query, type Route } from '../route';
import { chapterOf, inReadingOrder, KIND_TITLES, MANUAL_NAMES, SHORT_TITLES } from '../titles';

const ANY = ['', 'any'] as const;
const searchable = new Map<SiteRequirement, string>();

/** The statements of one manual or of all, by section. */
export function ManualPage({ subject, query, refine }: Route): JSX.Element {
  const manual = MANUAL_NAMES.find((name) => name === subject);
  const inManual = report.requirements.filter((requirement) => !manual || requirement.manual === manual);
  const matching = inReadingOrder(inManual.filter(matcher(query)));
  const chapters = [...new Set(inReadingOrder(inManual).map(chapterOf))];
  const tab = (name: string): string => href('manual', name, { ...query, section: undefined });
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
        {filter('Kind', 'kind', Object.entries(KIND_TITLES))}
        {filter(
          'Coverage',
          'state',
          ['covered', 'uncovered', 'untestable'].map((state) => [state, state]),
        )}
        {filter(
          'Section',
          'section',
          chapters.map((chapter) => [chapter, chapter]),
        )}
      </form>
      <p class="note" role="status">
        {matching.length.toLocaleString('en')} of {counted(inManual.length, 'statement')}
      </p>
      <Some key={JSON.stringify(query)} items={matching} first={100}>
        {(shown) =>
          [...groupBy(shown, (each) => `${each.manual} ${chapterOf(each)}`).values()].map((group) => (
            <section>
              <h2>
                {chapterOf(group[0])} <small>{SHORT_TITLES[group[0].manual]}</small>
              </h2>
              {group.map((requirement) => (
                <Statement
                  requirement={requirement}
                  cited={requirement.section !== chapterOf(requirement)}
                  scenarios={scenariosOf(requirement).filter(({ verdict }) => verdict === (query.verdict ?? verdict))}
                  findings={(query.verdict ?? 'fail') === 'fail' ? undefined : []}
                />
              ))}
            </section>
          ))
        }
      </Some>
    </>
  );
}

function matcher({
  q = '',
  verdict,
  evidence,
  kind,
  state,
  section,
}: Query): (requirement: SiteRequirement) => boolean {
  const words = q.toLowerCase().split(/\s+/).filter(Boolean);
  const allows = (wanted: string | undefined, actual: string): boolean => !wanted || wanted === actual;
  return (requirement) =>
    allows(evidence, requirement.evidence) &&
    allows(kind, requirement.kind) &&
    allows(state, requirement.state) &&
    allows(section, chapterOf(requirement)) &&
    (!verdict || outcomesOf(requirement).some((outcome) => outcome === verdict)) &&
    words.every((word) => textOf(requirement).includes(word));
}

function textOf(requirement: SiteRequirement): string {
  const { id, statement, section, basis, untestable } = requirement;
  let text = searchable.get(requirement);
  if (text === undefined) {
    const scenarios = scenariosOf(requirement).flatMap((scenario) => [scenario.id, scenario.name]);
    text = [id, statement, section, basis, untestable, ...scenarios].join('\n').toLowerCase();
    searchable.set(requirement, text);
  }
  return text;
}
