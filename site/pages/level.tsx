import { decides } from '../../suite/evidence';
import type { JSX } from 'preact';
import {
  belongsTo,
  CAVEATS,
  describeObstacles,
  LEVEL_MEANINGS,
  type Obstacle,
  standingOf,
} from '../../reports/certificate';
import { Causes } from '../parts/causes';
import { ByRequirement } from '../parts/failures';
import { NotFound, PageHead } from '../parts/layout';
import { StandingMark, Tally } from '../parts/marks';
import { report, type SiteScenario } from '../report';
import { href, type Route } from '../route';

/** Exactly what stands in the way of one level of one device. */
export function LevelPage({ subject }: Route): JSX.Element {
  const certificate = report.run.certificates.find(({ device, level }) => `${device}/${level}` === subject);
  if (!certificate) return <NotFound />;
  const { device, level, obstacles } = certificate;
  const deciding = report.scenarios.filter((each) => each.device === device && belongsTo(level, each) && decides(each));
  const obstacleIds = new Set(Object.values(obstacles).flat());
  const inTheWay = (obstacle: Obstacle): SiteScenario[] =>
    obstacles[obstacle].flatMap((id) => report.scenarioById.get(id) ?? []);
  return (
    <>
      <PageHead above={<a href={href('certificate')}>Certificate</a>} title={`${device}, ${level} level`}>
        Granted to a target, it means that {LEVEL_MEANINGS[level]}. {CAVEATS[device]}
      </PageHead>
      <p class="verdict">
        <StandingMark standing={standingOf(certificate)} />
        {certificate.granted ? 'Nothing stands in the way.' : `In the way: ${describeObstacles(certificate)}.`}
      </p>
      <p>
        <Tally outcomes={deciding.map(({ verdict }) => verdict)} />
      </p>
      <Causes
        title="What to mend, the most harmful first"
        note="The causes of the failures below, and of what they leave untested."
        causes={report.run.causes.filter(({ scenarios, findings, blocked }) =>
          [...scenarios, ...findings, ...blocked].some((id) => obstacleIds.has(id)),
        )}
      />
      <ByRequirement
        title="Failures"
        note="The target does otherwise than the manual says."
        scenarios={inTheWay('fail')}
        findings={report.run.findings.filter(({ id }) => obstacles.finding.includes(id))}
      />
      <ByRequirement
        title="Errors"
        note="The target crashed, hung or answered nonsense."
        scenarios={inTheWay('error')}
      />
      <ByRequirement
        title="Untested"
        note="Another fault blocked these, or the target could not set them up or observe them."
        scenarios={inTheWay('untested')}
      />
      <ByRequirement title="Not run" note="This run did not select them." scenarios={inTheWay('not-run')} />
      <ByRequirement
        title="Not applicable"
        note="The device lacks the model or feature. These stand in nobody's way."
        scenarios={deciding.filter(({ verdict }) => verdict === 'not-applicable')}
      />
      <ByRequirement
        title="Passed"
        note="What the target was seen to do as the manual says."
        scenarios={deciding.filter(({ verdict }) => verdict === 'pass')}
      />
    </>
  );
}
