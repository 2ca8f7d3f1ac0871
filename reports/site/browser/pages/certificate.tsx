import { decides } from '../../../../suite/evidence';
import type { JSX } from 'preact';
import { CERTIFIED_LEVELS } from '../../../../suite/levels';
import { CAVEATS, type Certificate, describeObstacles, standingOf } from '../../../certificate';
import { groupBy } from '../../../group-by';
import { counted } from '../../../summary';
import { ByRequirement } from '../parts/failures';
import { StandingMark, Tally } from '../parts/marks';
import { report } from '../report';
import { href } from '../route';

const levels: readonly string[] = CERTIFIED_LEVELS;

export function CertificatePage(): JSX.Element {
  const { target, suite, certificates, scenarios, findings } = report;
  const failures = scenarios.filter(({ verdict }) => verdict === 'fail');
  const ours = scenarios.filter(({ level, verdict }) => !levels.includes(level) && verdict !== 'not-run');
  const granted = certificates.filter((certificate) => certificate.granted).length;
  return (
    <>
      <div class="certificate">
        <p class="eyebrow">Conformance to the manuals · tapecert {suite.version}</p>
        <h1>
          <bdi>{target.name}</bdi> <bdi class="version">{target.version}</bdi>
        </h1>
        <p class="lead">
          {certificates.length > 0
            ? `${granted} of ${counted(certificates.length, 'level')} granted.`
            : 'No scenario of this run counts toward a certificate.'}{' '}
          <Tally outcomes={scenarios.map(({ verdict }) => verdict)} />
        </p>
        {[...groupBy(certificates, ({ device }) => device)].map(([device, own]) => (
          <section class="levels" aria-label={`Device ${device}`}>
            <h2>{device}</h2>
            {own.map((certificate) => (
              <Seal certificate={certificate} />
            ))}
            {CAVEATS[device] && <p class="note">{CAVEATS[device]}</p>}
          </section>
        ))}
        <p class="note terms">
          A level is <b>granted</b> only when every applicable scenario that rests on the manual's own words ran and
          passed, and no sense dump broke such a rule. It is <b>refused</b> for a failure, and <b>incomplete</b> while
          anything is untested, in error or not run. A baseline changes none of this.
          {ours.length > 0 &&
            ` ${counted(ours.length, 'scenario')} of this run test our own host software, recording codes and configuration checks, and count toward no level.`}
        </p>
      </div>
      <ByRequirement
        title="Errors"
        note="The target crashed, hung or answered nonsense. This says nothing about the device."
        scenarios={scenarios.filter(({ verdict }) => verdict === 'error')}
      />
      <ByRequirement
        title="Failures"
        note="What the manual says outright, and the target does otherwise."
        scenarios={failures.filter(decides)}
        findings={findings.filter(decides)}
      />
      <ByRequirement
        title="Advice"
        note="Here the manual is silent or contradicts itself, and the target differs from our reading. It decides no certificate."
        scenarios={failures.filter((each) => !decides(each))}
        findings={findings.filter((each) => !decides(each))}
      />
    </>
  );
}

function Seal({ certificate }: { certificate: Certificate }): JSX.Element {
  const { device, level, summary } = certificate;
  const standing = standingOf(certificate);
  const counts = [
    summary.pass > 0 && `${summary.pass} passed`,
    ...describeObstacles(certificate).split(', '),
    summary['not-applicable'] > 0 && `${summary['not-applicable']} not applicable`,
  ];
  return (
    <a
      class={`seal ${standing}`}
      style={{ '--column': levels.indexOf(level) + 2 }}
      href={href('level', `${device}/${level}`)}
    >
      <span class="level">{level}</span>
      <StandingMark standing={standing} />
      {counts.map((count) => count && <span class="count">{count}</span>)}
    </a>
  );
}
