import type { JSX } from 'preact';
import { rerunCommand } from '../../reports/rerun';
import type { Problem } from '../../suite/conclusion';
import { deviceNamed } from '../../suite/devices';
import { decides } from '../../suite/evidence';
import { bytesOfHex, hexBytes } from '../../suite/hex';
import { addressOpening, opensOnTheDrive } from '../drive/address';
import { accusedBy } from '../outcomes';
import { CauseLink } from '../parts/causes';
import { Command } from '../parts/copy';
import { Bits, Steps } from '../parts/evidence';
import { NotFound, PageHead, Section } from '../parts/layout';
import { EvidenceTag, Mark } from '../parts/marks';
import { RequirementLink, Source } from '../parts/statement';
import { TapePicture } from '../parts/tape';
import { Traces } from '../parts/traces';
import { Witnesses } from '../parts/witnesses';
import { report, requirementById, type SiteScenario } from '../report';
import { href, type Route } from '../route';

/** One scenario, and for a failure all that an emulator's author needs to see it happen. */
export function ScenarioPage({ subject }: Route): JSX.Element {
  const scenario = report.scenarioById.get(subject);
  if (!scenario) return <NotFound />;
  const { id, name, device, level, essential, evidence, verdict, problem, tapes = [], senseDumps = [] } = scenario;
  const cause = report.run.causes.find(({ scenarios, blocked }) => scenarios.includes(id) || blocked.includes(id));
  const problems = (scenario.objections ?? [problem]).filter((each) => each?.expected ?? each?.lastOutput) as Problem[];
  return (
    <>
      <PageHead above={`Scenario · ${device} · ${level}${essential ? ' · essential' : ''}`} title={name} />
      <p class="verdict">
        <Mark outcome={verdict} /> <span class="theirs">{problem?.message}</span>
        {!decides(scenario) && <EvidenceTag evidence={evidence} prefix="advice: " />}
      </p>
      {cause && (
        <p>
          Cause: <CauseLink cause={cause} />
        </p>
      )}
      {report.known.has(id) && (
        <p class="note theirs">In the baseline{report.known.get(id) ? `: ${report.known.get(id)}` : '.'}</p>
      )}
      <Requirements scenario={scenario} />
      <div class="columns">
        <Section title="Steps">
          <Steps scenario={scenario} />
          <p class="source">
            {opensOnTheDrive(scenario) && (
              <a class="button" href={addressOpening(scenario)}>
                Open it on the drive
              </a>
            )}
            <span class="id">
              {scenario.steps.length > 0
                ? `${scenario.file}:${scenario.line}`
                : 'This release no longer has the scenario.'}
            </span>
          </p>
        </Section>
        {problems.length > 0 && (
          <Section title={problem?.lastOutput && !problem.expected ? 'What the target said' : 'Expected and actual'}>
            {problems.map((each) => (
              <ExpectedAndActual problem={each} />
            ))}
          </Section>
        )}
      </div>
      <Traces scenario={scenario} />
      {senseDumps
        .map((digits) => hexBytes(bytesOfHex(digits)))
        .map((dump) => (
          <p class="note">
            Decode the target's sense data{' '}
            <a class="id" href={href('decoder', '', { device: deviceNamed(device).hardware, dump })}>
              {dump}
            </a>
          </p>
        ))}
      {tapes.length > 0 && (
        <Section
          title="The target's tape"
          note="Worked out from what was mounted and from the status of each command. The tape itself was not inspected."
        >
          {tapes.map((tape) => (
            <TapePicture tape={tape} />
          ))}
        </Section>
      )}
      <Section title="Run it alone">
        <Command text={rerunCommand(report.run.target, id)} />
      </Section>
    </>
  );
}

/** What it accuses or is blocked by, and then the rest of what it names. */
function Requirements({ scenario }: { scenario: SiteScenario }): JSX.Element {
  const { verdict, requirements, blockedBy = [] } = scenario;
  const broken = accusedBy(scenario);
  const standing = (id: string): JSX.Element | false => {
    if (broken.includes(id)) return <Mark outcome="fail">Broken</Mark>;
    if (blockedBy.includes(id)) return <Mark outcome="untested">Blocked, because this is broken</Mark>;
    return verdict === 'fail' && <Mark outcome="not-accused">Not accused</Mark>;
  };
  return (
    <>
      {[...new Set([...broken, ...requirements, ...blockedBy])].map((id) => {
        const requirement = requirementById.get(id);
        return (
          <blockquote class={broken.includes(id) ? 'broken' : undefined}>
            <p class="source">{standing(id)}</p>
            {requirement?.statement}
            {requirement ? <Source requirement={requirement} cited /> : <RequirementLink id={id} />}
            <Witnesses witnesses={requirement?.witnesses} />
          </blockquote>
        );
      })}
    </>
  );
}

function ExpectedAndActual({
  problem: { step, expected, actual, bits, lastOutput },
}: {
  problem: Problem;
}): JSX.Element {
  const facts = { Step: step, Expected: expected, Actual: actual, 'Last output': lastOutput };
  return (
    <>
      <dl class="facts">
        {Object.entries(facts).map(([label, text]) => text && [<dt>{label}</dt>, <dd class="theirs">{text}</dd>])}
      </dl>
      {bits && <Bits comparison={bits} />}
    </>
  );
}
