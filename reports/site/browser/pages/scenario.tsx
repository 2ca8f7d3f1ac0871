import { decides } from '../../../../suite/evidence';
import type { JSX } from 'preact';
import type { Problem } from '../../../../suite/conclusion';
import { deviceNamed } from '../../../../suite/devices';
import { bytesOfHex, hexBytes } from '../../../../suite/hex';
import { rerunCommand } from '../../../rerun';
import { Bits, Command, Steps, Trace } from '../parts/evidence';
import { NotFound, PageHead, Section } from '../parts/layout';
import { EvidenceTag, Mark } from '../parts/marks';
import { TapePicture } from '../parts/tape';
import { report, requirementById, scenarioById } from '../report';
import { href, type Route } from '../route';

/** One scenario, and for a failure all that an emulator's author needs to see it happen. */
export function ScenarioPage({ subject }: Route): JSX.Element {
  const scenario = scenarioById.get(subject);
  if (!scenario) return <NotFound />;
  const { id, name, device, level, evidence, verdict, problem, trace = [], tapes = [], senseDumps = [] } = scenario;
  return (
    <>
      <PageHead above={`Scenario · ${device} · ${level}`} title={name} />
      <p class="verdict">
        <Mark outcome={verdict} /> <span class="theirs">{problem?.message}</span>
        {!decides(scenario) && <EvidenceTag evidence={evidence} prefix="advice: " />}
      </p>
      {id in report.known && (
        <p class="note theirs">In the baseline{report.known[id] ? `: ${report.known[id]}` : '.'}</p>
      )}
      {scenario.requirements.map((requirementId) => {
        const { statement, form, section } = requirementById.get(requirementId) ?? {};
        return (
          <blockquote>
            {statement}
            <p class="source">
              <a class="id" href={href('requirement', requirementId)}>
                {requirementId}
              </a>
              <span>{`${form}, ${section}`}</span>
            </p>
          </blockquote>
        );
      })}
      <div class="columns">
        <Section title="Steps">
          <Steps scenario={scenario} />
          <p class="note id">{`${scenario.file}:${scenario.line}`}</p>
        </Section>
        {problem && (problem.expected ?? problem.lastOutput) && <Comparison problem={problem} />}
      </div>
      {tapes.length > 0 && (
        <Section
          title="The tape"
          note="Worked out from what was mounted and from the status of each command. The tape itself was not inspected."
        >
          {tapes.map((tape) => (
            <TapePicture tape={tape} />
          ))}
        </Section>
      )}
      {trace.length > 0 && (
        <Section title="Channel trace">
          <Trace trace={trace} />
          {senseDumps
            .map((digits) => hexBytes(bytesOfHex(digits)))
            .map((dump) => (
              <p class="note">
                Decode the sense data{' '}
                <a class="id" href={href('decoder', '', { device: deviceNamed(device).hardware, dump })}>
                  {dump}
                </a>
              </p>
            ))}
        </Section>
      )}
      <Section title="Run it alone">
        <Command text={rerunCommand(report.target, id)} />
      </Section>
    </>
  );
}

function Comparison({ problem: { step, expected, actual, bits, lastOutput } }: { problem: Problem }): JSX.Element {
  const facts = { Step: step, Expected: expected, Actual: actual, 'Last output': lastOutput };
  return (
    <Section title={expected ? 'Expected and actual' : 'What the target said'}>
      <dl class="facts">
        {Object.entries(facts).map(([label, text]) => text && [<dt>{label}</dt>, <dd class="theirs">{text}</dd>])}
      </dl>
      {bits && <Bits comparison={bits} />}
    </Section>
  );
}
