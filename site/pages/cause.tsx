import type { JSX } from 'preact';
import { rerunCommand } from '../../reports/rerun';
import { CauseFacts, CauseTags } from '../parts/causes';
import { Command } from '../parts/copy';
import { ByRequirement } from '../parts/failures';
import { PageHead, Section } from '../parts/layout';
import { ScenarioList } from '../parts/statement';
import { report, type SiteScenario } from '../report';
import { href, type Route } from '../route';

/** One fault of a target, with all that it makes fail. */
export function CausePage({ query: { title = '' } }: Route): JSX.Element {
  const above = <a href={href('certificate')}>Causes</a>;
  const cause = report.run.causes.find((each) => each.title === title);
  if (!cause) return <PageHead above={above} title="This target has no such cause" />;
  const scenariosWith = (ids: readonly string[]): SiteScenario[] =>
    ids.flatMap((id) => report.scenarioById.get(id) ?? []);
  return (
    <>
      <PageHead above={above} title={title} />
      <CauseTags cause={cause} />
      <CauseFacts cause={cause} />
      <Command text={rerunCommand(report.run.target, cause.example)} />
      <ByRequirement
        title="What it breaks"
        note="Each failure stands under the statement that it accuses."
        scenarios={scenariosWith(cause.scenarios)}
        findings={report.run.findings.filter(({ id }) => cause.findings.includes(id))}
      />
      {cause.blocked.length > 0 && (
        <Section title="What it blocks" note="These stay untested until it is mended.">
          <ScenarioList scenarios={scenariosWith(cause.blocked)} first={10} />
        </Section>
      )}
    </>
  );
}
