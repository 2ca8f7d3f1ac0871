import { decides } from '../../../../suite/evidence';
import type { JSX } from 'preact';
import { belongsTo, CAVEATS, describeObstacles, type Obstacle, standingOf } from '../../../certificate';
import type { SiteScenario } from '../../site-data';
import { ByRequirement } from '../parts/failures';
import { NotFound, PageHead } from '../parts/layout';
import { StandingMark, Tally } from '../parts/marks';
import { report, scenarioById } from '../report';
import { href, type Route } from '../route';

const SCOPES: Readonly<Partial<Record<string, string>>> = {
  core: 'All that plain channel programs on one path can show.',
  sequencing: 'The order of status, busy conditions, Test I/O, Halt I/O and resets.',
  operator: 'The keys, switches and lamps.',
  multipath: 'More than one channel path.',
  timing: 'How long operations take.',
  faults: 'What the device reports when the hardware or the tape goes wrong.',
};

/** Exactly what stands in the way of one level of one device. */
export function LevelPage({ subject }: Route): JSX.Element {
  const certificate = report.certificates.find(({ device, level }) => `${device}/${level}` === subject);
  if (!certificate) return <NotFound />;
  const { device, level, obstacles } = certificate;
  const deciding = report.scenarios.filter((each) => each.device === device && belongsTo(level, each) && decides(each));
  const inTheWay = (obstacle: Obstacle): SiteScenario[] =>
    obstacles[obstacle].flatMap((id) => scenarioById.get(id) ?? []);
  return (
    <>
      <PageHead above={<a href={href('')}>Certificate</a>} title={`${device}, ${level} level`}>
        {SCOPES[level]} {CAVEATS[device]}
      </PageHead>
      <p class="verdict">
        <StandingMark standing={standingOf(certificate)} />
        {certificate.granted ? 'Nothing stands in the way.' : `In the way: ${describeObstacles(certificate)}.`}
      </p>
      <p>
        <Tally outcomes={deciding.map(({ verdict }) => verdict)} />
      </p>
      <ByRequirement
        title="Failures"
        note="The target does otherwise than the manual says."
        scenarios={inTheWay('fail')}
        findings={report.findings.filter(({ id }) => obstacles.finding.includes(id))}
      />
      <ByRequirement
        title="Errors"
        note="The target crashed, hung or answered nonsense."
        scenarios={inTheWay('error')}
      />
      <ByRequirement
        title="Untested"
        note="The target could not set these up, or not observe them."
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
