import type { JSX } from 'preact';
import { report, reports } from '../report';
import { href, type Route } from '../route';
import { Mark } from './marks';

/** Leads to this same page for each of the other targets. On a scenario's page it gives their verdicts. */
export function Targets({ page, subject, query }: Route): JSX.Element {
  return (
    <nav class="tabs targets" aria-label="Targets">
      {reports.map((each) => {
        const scenario = page === 'scenario' ? each.scenarioById.get(subject) : undefined;
        return (
          <a href={href(page, subject, { ...query, on: `${each.number}` })} aria-current={each === report && 'true'}>
            <bdi>{each.label}</bdi> {scenario && <Mark outcome={scenario.verdict} />}
          </a>
        );
      })}
    </nav>
  );
}
