/** The tables of the comparison. Each has a column for each target. */

import type { JSX } from 'preact';
import { belongsTo, standingOf } from '../../reports/certificate';
import type { SuiteScenario } from '../../reports/site/site-data';
import { DEVICES } from '../../suite/devices';
import { decides } from '../../suite/evidence';
import { CERTIFIED_LEVELS } from '../../suite/levels';
import { outcomeOn, sharedCauses } from '../comparison';
import { OUTCOMES } from '../outcomes';
import type { Report } from '../report';
import { href, type Query } from '../route';
import { capitalized } from '../titles';
import { Section, Some, Table } from './layout';
import { ImpactTag, Mark, StandingMark } from './marks';

interface Props {
  readonly columns: readonly Report[];
  readonly scenarios: readonly SuiteScenario[];
  readonly subject: string;
  readonly query: Query;
}

/** Those that an emulator on image files is most likely to have a part in. The rest are a click away. */
const LEADING_LEVELS: readonly string[] = ['essential', 'core', 'sequencing'];

const headings = (first: string, columns: readonly Report[]): string[] => [first, ...columns.map(({ label }) => label)];

export function ByLevel({ columns, scenarios, query }: Props): JSX.Element {
  const rows = [...new Set([...LEADING_LEVELS, ...CERTIFIED_LEVELS])].flatMap((level) =>
    DEVICES.flatMap(({ name: device }) => {
      const own = scenarios.filter((each) => each.device === device && belongsTo(level, each) && decides(each));
      return own.length > 0 ? [{ device, level, ids: own.map(({ id }) => id) }] : [];
    }),
  );
  return (
    <div class="comparison">
      <Some items={rows} first={rows.filter(({ level }) => LEADING_LEVELS.includes(level)).length || rows.length}>
        {(shown) => (
          <Table label="By device and level" columns={headings('Level and device', columns)}>
            {shown.map(({ device, level, ids }, index) => (
              <tr class={level === rows[index - 1]?.level ? undefined : 'opens'}>
                <th scope="row">
                  <a href={href('compare', `${device}/${level}`, query)}>
                    {capitalized(level)}, {device}
                  </a>
                </th>
                {columns.map((report) => {
                  const certificate = report.run.certificates.find(
                    (each) => each.device === device && each.level === level,
                  );
                  return (
                    <Score
                      report={report}
                      ids={ids}
                      link={href('level', `${device}/${level}`, { on: `${report.number}` })}
                    >
                      {certificate && <StandingMark standing={standingOf(certificate)} />}
                    </Score>
                  );
                })}
              </tr>
            ))}
          </Table>
        )}
      </Some>
    </div>
  );
}

export function ByCause({ columns, scenarios, subject, query }: Props): JSX.Element | null {
  const causes = sharedCauses(columns, new Set(scenarios.map(({ id }) => id)));
  if (causes.length === 0) return null;
  return (
    <Section
      title="By cause"
      note="The most harmful first, with how many each target passes of the scenarios that the cause fails or blocks."
    >
      <div class="comparison">
        <Some items={causes} first={20}>
          {(shown) => (
            <Table label="By cause" columns={headings('Cause', columns)}>
              {shown.map(({ cause: { title, impact }, scenarios: ids }) => (
                <tr>
                  <th scope="row">
                    <a class="theirs" href={href('compare', subject, { ...query, cause: title })}>
                      {title}
                    </a>{' '}
                    <ImpactTag impact={impact} />
                  </th>
                  {columns.map((report) => {
                    const hasIt = report.run.causes.some((each) => each.title === title);
                    return (
                      <Score
                        report={report}
                        ids={ids}
                        link={hasIt ? href('cause', '', { title, on: `${report.number}` }) : undefined}
                      >
                        {hasIt && <Mark outcome="fail">has it</Mark>}
                      </Score>
                    );
                  })}
                </tr>
              ))}
            </Table>
          )}
        </Some>
      </div>
    </Section>
  );
}

export function ByScenario({ columns, scenarios }: Props): JSX.Element {
  const ranks = new Map(
    scenarios.map((each) => [each, Math.min(...columns.map((report) => OUTCOMES.indexOf(outcomeOn(report, each.id))))]),
  );
  const worstFirst = scenarios.toSorted((one, other) => (ranks.get(one) ?? 0) - (ranks.get(other) ?? 0));
  return (
    <div class="comparison">
      <Some items={worstFirst} first={50}>
        {(shown) => (
          <Table label="Verdicts" columns={headings('Scenario', columns)}>
            {shown.map(({ id, name, device }) => (
              <tr>
                <th scope="row">
                  {name} <span class="device">{device}</span>
                </th>
                {columns.map((report) => (
                  <td>
                    <a class="cell" href={href('scenario', id, { on: `${report.number}` })}>
                      <Mark outcome={outcomeOn(report, id)} />
                    </a>
                  </td>
                ))}
              </tr>
            ))}
          </Table>
        )}
      </Some>
    </div>
  );
}

/** How many a target passes of the scenarios that it ran and that apply to it, with a bar for what became of all. */
function Score(props: {
  report: Report;
  ids: readonly string[];
  link?: string;
  children?: JSX.Element | false;
}): JSX.Element {
  const outcomes = props.ids.map((id) => outcomeOn(props.report, id));
  const count = (...wanted: string[]): number => outcomes.filter((outcome) => wanted.includes(outcome)).length;
  const total = outcomes.length - count('not-run', 'not-applicable');
  if (total === 0) return <td class="quiet">{count('not-run') > 0 ? 'not run' : 'not applicable'}</td>;
  const Tag = props.link ? 'a' : 'span';
  return (
    <td>
      <Tag class="cell score" href={props.link}>
        <span>
          {count('pass')} / {total}
        </span>
        <span class="bar" aria-hidden="true">
          <span class="passed" style={{ flex: count('pass') }} />
          <span class="aside" style={{ flex: count('untested') }} />
          <span class="failed" style={{ flex: count('fail', 'error') }} />
        </span>
        {props.children}
      </Tag>
    </td>
  );
}
