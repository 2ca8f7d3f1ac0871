import type { JSX } from 'preact';
import type { CoverageState } from '../../reports/coverage';
import { groupBy } from '../../reports/group-by';
import { MEASURES } from '../../reports/snapshot';
import { counted } from '../../reports/summary';
import type { SiteRequirement } from '../../reports/site/site-data';
import { PageHead, Section, Some, Table } from '../parts/layout';
import { data, report } from '../report';
import { href, type Query } from '../route';
import { inReadingOrder, KIND_TITLES, MANUAL_NAMES, SHORT_TITLES } from '../titles';

const STATES: readonly CoverageState[] = ['covered', 'uncovered', 'untestable'];

export function CoveragePage(): JSX.Element {
  const { requirements } = data;
  const { scope, summary, states } = report.run.coverage;
  const speaksForTheSuite = scope.onModel && scope.wholeSuite;
  const columns = [
    ...(speaksForTheSuite ? ['Covered', 'Uncovered'] : ['Exercised', 'Not exercised']),
    'Untestable',
    'Share',
  ];
  const ofKind = groupBy(
    requirements.filter(({ manual }) => manual !== 'guests'),
    ({ kind }) => kind,
  );
  const untestable = inReadingOrder(requirements.filter(({ id }) => states[id] === 'untestable'));
  return (
    <>
      <PageHead
        above="Coverage against the manuals"
        title={`${summary.covered.toLocaleString('en')} of ${counted(summary.total, 'statement')} ${speaksForTheSuite ? 'covered' : 'exercised by this run'}`}
      >
        {speaksForTheSuite
          ? 'A statement is covered when a scenario that names it passes on the reference model.'
          : `This was a run ${scope.wholeSuite ? '' : 'of part of the suite '}on ${scope.onModel ? 'the model' : 'an emulator'}. ` +
            `It counts the statements with a scenario that ${scope.onModel ? 'passed' : 'passed or failed'}, and says nothing about what the whole suite covers.`}{' '}
        Of these, {summary.judgeNoEmulator} are about our own host software, recording codes and configuration checks,
        and judge no emulator. Of the {summary.untestable} untestable, {summary.outOfScope} are only out of scope. What
        real programs ask is counted apart.
      </PageHead>
      <Section title="By manual">
        <Table label="Coverage by manual" columns={['Manual', ...columns]}>
          {MANUAL_NAMES.map((name) => (
            <Row
              title={SHORT_TITLES[name]}
              manual={name}
              requirements={requirements.filter(({ manual }) => manual === name)}
            />
          ))}
        </Table>
      </Section>
      <Section title="By kind">
        <Table label="Coverage by kind" columns={['Kind', ...columns]}>
          {Object.entries(KIND_TITLES).map(([kind, title]) => (
            <Row title={title} query={{ kind }} requirements={ofKind.get(kind) ?? []} />
          ))}
        </Table>
      </Section>
      <ModelCoverage />
      <Section title="Untestable" note="What no scenario can show, or is out of scope, and why.">
        <Some items={untestable} first={15}>
          {(shown) =>
            shown.map(({ id, statement, untestable: reason }) => (
              <article class="statement">
                <div>
                  <p class="words">{statement}</p>
                  <a class="id" href={href('requirement', id)}>
                    {id}
                  </a>
                </div>
                <p class="quiet">{reason}</p>
              </article>
            ))
          }
        </Some>
      </Section>
    </>
  );
}

interface RowProps {
  readonly title: string;
  readonly requirements: readonly SiteRequirement[];
  readonly manual?: string;
  readonly query?: Query;
}

function Row({ title, requirements, manual, query }: RowProps): JSX.Element | null {
  if (requirements.length === 0) return null;
  const count = (wanted: CoverageState): number =>
    requirements.filter(({ id }) => report.run.coverage.states[id] === wanted).length;
  return (
    <tr>
      <th scope="row">{title}</th>
      {STATES.map((state) => (
        <td>{count(state) ? <a href={href('manual', manual, { ...query, state })}>{count(state)}</a> : 0}</td>
      ))}
      <td>
        <Share part={count('covered')} aside={count('untestable')} whole={requirements.length} />
      </td>
    </tr>
  );
}

function ModelCoverage(): JSX.Element {
  return (
    <Section
      title="The model's code"
      note="What the scenarios alone run of the reference model, by c8. It was measured for this version of the suite, and not in this run."
    >
      <Table label="Coverage of the model's code" columns={['Folder', 'Lines', 'Branches', 'Functions']}>
        {Object.entries(data.modelCoverage.folders).map(([folder, measures]) => (
          <tr>
            <th scope="row" class="id">
              {folder}
            </th>
            {MEASURES.map((measure) => (
              <td>
                <Share part={measures[measure].covered} whole={measures[measure].total} />
              </td>
            ))}
          </tr>
        ))}
      </Table>
    </Section>
  );
}

/** Rounded down, so that only the whole is 100%. */
function Share({ part, aside = 0, whole }: { part: number; aside?: number; whole: number }): JSX.Element {
  const percent = (count: number): number => (whole ? (100 * count) / whole : 0);
  return (
    <span class="share" title={`${part} of ${whole}`}>
      <span>{Math.floor(percent(part))}%</span>
      <span class="bar" aria-hidden="true">
        <span style={{ width: `${percent(part)}%` }} />
        <span class="aside" style={{ width: `${percent(aside)}%` }} />
      </span>
    </span>
  );
}
