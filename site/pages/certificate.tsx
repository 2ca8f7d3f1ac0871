import type { JSX } from 'preact';
import { CAVEATS, type Certificate, describeObstacles, LEVEL_MEANINGS, standingOf } from '../../reports/certificate';
import { groupBy } from '../../reports/group-by';
import { nextCertificates } from '../../reports/next-certificate';
import { counted } from '../../reports/summary';
import { CERTIFIED_LEVELS, isOwnLevel } from '../../suite/levels';
import { Causes } from '../parts/causes';
import { ByRequirement } from '../parts/failures';
import { StandingMark, Tally } from '../parts/marks';
import { MisbehavingPrograms } from '../parts/programs';
import { report } from '../report';
import { href } from '../route';
import { capitalized } from '../titles';

export function CertificatePage(): JSX.Element {
  const { target, suite, certificates, causes } = report.run;
  const devices = new Set(report.scenarios.flatMap(({ device, verdict }) => (verdict === 'not-run' ? [] : [device])));
  const scenarios = report.scenarios.filter(({ device }) => devices.has(device));
  return (
    <>
      <div class="certificate">
        <p class="eyebrow">Conformance to the manuals · tapecert {suite.version}</p>
        <h1>
          <bdi>{target.name}</bdi> <bdi class="version">{target.version}</bdi>
        </h1>
        <p class="lead">
          {headline(certificates)} <Tally outcomes={scenarios.map(({ verdict }) => verdict)} />
        </p>
        {[...groupBy(certificates, ({ device }) => device)].map(([device, own]) => (
          <section class="levels" aria-label={`Device ${device}`}>
            <h2>{device}</h2>
            <Seal certificate={own[0]} />
            <div class="further">
              {own.slice(1).map((certificate) => (
                <Seal certificate={certificate} />
              ))}
            </div>
            {CAVEATS[device] && <p class="note">{CAVEATS[device]}</p>}
          </section>
        ))}
        <Terms />
      </div>
      <Causes
        title="What to mend, the most harmful first"
        note="Where the target does otherwise than the manual says outright, or than a real program needs."
        causes={causes.filter(({ decides }) => decides)}
      />
      <MisbehavingPrograms />
      <ByRequirement
        title="Errors"
        note="The target crashed, hung or answered nonsense. This says nothing about the device."
        scenarios={scenarios.filter(({ verdict }) => verdict === 'error')}
      />
      <Causes
        title="Advice"
        note="Here the manual is silent or contradicts itself, and the target differs from our reading. It decides no certificate."
        causes={causes.filter(({ decides }) => !decides)}
      />
    </>
  );
}

function headline(certificates: readonly Certificate[]): string {
  if (certificates.length === 0) return 'No scenario of this run counts toward a certificate.';
  const granted = certificates.filter((certificate) => certificate.granted);
  const ofAll = `${granted.length} of ${counted(certificates.length, 'level')} granted.`;
  if (!certificates.some(({ level }) => level === 'essential')) return ofAll;
  const safe = granted.filter(({ level }) => level === 'essential').map(({ device }) => device);
  return `Essential is granted on ${safe.length > 0 ? `the ${safe.join(', ')}` : 'no device'}. ${ofAll}`;
}

function Seal({ certificate }: { certificate: Certificate }): JSX.Element {
  const { device, level, summary } = certificate;
  const standing = standingOf(certificate);
  const next = nextCertificates({ ...report.run, scenarios: report.scenarios });
  const toMend = next.find((each) => each.certificate === certificate)?.causes.length;
  const passed = summary.pass > 0 ? [`${summary.pass} passed`] : [];
  const counts = [...passed, ...describeObstacles(certificate).split(', ')].filter(Boolean);
  return (
    <a
      class={`seal ${standing} ${level}`}

      href={href('level', `${device}/${level}`)}
    >
      <span class="level">{level}</span>
      <StandingMark standing={standing} />
      <span class="count">
        {counts.map((count, index) => [<span>{index < counts.length - 1 ? `${count},` : count}</span>, ' '])}
      </span>
      {toMend ? <b class="next">{counted(toMend, 'cause')} to mend</b> : null}
    </a>
  );
}

function Terms(): JSX.Element {
  const ours = report.scenarios.filter(({ level, verdict }) => isOwnLevel(level) && verdict !== 'not-run').length;
  return (
    <div class="note terms">
      <p>
        <b>Essential</b> means that {LEVEL_MEANINGS.essential}, and <b>Core</b> that {LEVEL_MEANINGS.core}. An emulator
        on image files can earn both. <b>Media</b> means that {LEVEL_MEANINGS.media}: it needs a tape that is more than
        a list of blocks, and no data is at risk without it.
      </p>
      <details>
        <summary>The other levels, and how a level is earned</summary>
        <ul>
          {CERTIFIED_LEVELS.slice(CERTIFIED_LEVELS.indexOf('sequencing')).map((level) => (
            <li>
              <b>{capitalized(level)}</b>: {LEVEL_MEANINGS[level]}.
            </li>
          ))}
        </ul>
        <p>
          A level is <b>granted</b> only when every applicable scenario that rests on the manual's own words, or on the
          need of a real program, ran and passed, and no sense dump broke such a rule. It is <b>refused</b> for a
          failure, and <b>incomplete</b> while anything is untested, in error or not run. A baseline changes none of
          this.
          {ours > 0 &&
            ` ${counted(ours, 'scenario')} of this run test our own host software, recording codes and configuration checks, and count toward no level.`}
        </p>
      </details>
    </div>
  );
}
