import type { JSX } from 'preact';
import { belongsTo } from '../../reports/certificate';
import { counted } from '../../reports/summary';
import { decides } from '../../suite/evidence';
import { CERTIFIED_LEVELS } from '../../suite/levels';
import { differ } from '../comparison';
import { ByCause, ByLevel, ByScenario } from '../parts/comparison-tables';
import { PageHead, Section } from '../parts/layout';
import { data, reports } from '../report';
import { href, type Route } from '../route';
import { capitalized } from '../titles';

/** The targets side by side: by device and level, then by cause, then by scenario. The subject is `DEVICE/LEVEL`. */
export function ComparePage({ subject, query, refine }: Route): JSX.Element {
  const [device, level] = subject ? subject.split('/') : [];
  const hidden = query.hide?.split(',') ?? [];
  const columns = reports.filter(({ number }) => !hidden.includes(`${number}`));
  const ofCause = new Set(
    reports
      .flatMap(({ run }) => run.causes.filter(({ title }) => title === query.cause))
      .flatMap(({ scenarios, blocked }) => [...scenarios, ...blocked]),
  );
  const inScope = data.scenarios.filter(
    (scenario) =>
      (!device || scenario.device === device) &&
      (!level || (belongsTo(level, scenario) && decides(scenario))) &&
      (!query.cause || ofCause.has(scenario.id)) &&
      columns.some(({ scenarioById }) => scenarioById.get(scenario.id)?.verdict !== 'not-run'),
  );
  const differing = inScope.filter(({ id }) => differ(id, columns));
  const shared = { columns, scenarios: query.differ ? differing : inScope, subject, query };
  const toggle = (number: string): void =>
    refine({ hide: (hidden.includes(number) ? hidden.filter((each) => each !== number) : [...hidden, number]).join() });
  const scope = [device, CERTIFIED_LEVELS.some((each) => each === level) && capitalized(level ?? '')]
    .filter(Boolean)
    .join(' ');
  const upward = { ...query, cause: undefined };

  return (
    <>
      <PageHead
        above={
          subject || query.cause ? (
            <>
              <a href={href('compare', '', upward)}>Side by side</a>
              {subject && query.cause && [' · ', <a href={href('compare', subject, upward)}>{scope}</a>]}
            </>
          ) : (
            counted(reports.length, 'target')
          )
        }
        title={query.cause ?? (scope || 'Side by side')}
      />
      <div class="choices">
        <label class="choice">
          <input
            type="checkbox"
            checked={Boolean(query.differ)}
            onChange={() => refine({ differ: query.differ ? '' : 'yes' })}
          />{' '}
          <b>Only where they differ</b>
        </label>
        {reports.map(({ number, label }) => (
          <label class="choice">
            <input type="checkbox" checked={!hidden.includes(`${number}`)} onChange={() => toggle(`${number}`)} />{' '}
            <bdi>{label}</bdi>
          </label>
        ))}
        <span class="note" role="status">
          They differ in {differing.length.toLocaleString('en')} of {counted(inScope.length, 'scenario')}.
        </span>
      </div>
      {!level && !query.cause && <ByLevel {...shared} />}
      {!query.cause && <ByCause {...shared} />}
      {(subject || query.cause || query.differ) && (
        <Section title="By scenario">
          <ByScenario {...shared} />
        </Section>
      )}
    </>
  );
}
