import type { JSX } from 'preact';
import { MANUALS } from '../../suite/manuals';
import { Steps } from '../parts/evidence';
import { NotFound, Section, Some } from '../parts/layout';
import { EVIDENCE_MEANINGS, EvidenceTag, IMPACT_MEANINGS, ImpactTag, Tally } from '../parts/marks';
import { FindingLine, ScenarioLine, ScenarioList } from '../parts/statement';
import { Witnesses } from '../parts/witnesses';
import { report, requirementById } from '../report';
import { href, type Route } from '../route';
import { headingQuery } from '../titles';

/** The permanent address of one statement. */
export function RequirementPage({ subject }: Route): JSX.Element {
  const requirement = requirementById.get(subject);
  if (!requirement) return <NotFound />;
  const { id, manual, form, section, statement, evidence, basis, untestable, on3420, impact, witnesses } = requirement;
  const [scenarios, findings, outcomes] = [report.scenariosOf(id), report.findingsOf(id), report.outcomesOf(id)];
  const blocked = report.scenarios.filter(({ blockedBy }) => blockedBy?.includes(id));
  return (
    <>
      <div class="page-head">
        <p class="eyebrow">Requirement</p>
        <h1 class="id">{id}</h1>
        <blockquote>{statement}</blockquote>
      </div>
      <dl class="facts">
        <dt>Source</dt>
        <dd>
          {MANUALS[manual].title} ({form}), <a href={href('manual', manual, headingQuery(requirement))}>{section}</a>
        </dd>
        <dt>Evidence</dt>
        <dd>
          <EvidenceTag evidence={evidence} /> {EVIDENCE_MEANINGS[evidence]}{' '}
          {on3420 && <EvidenceTag evidence={on3420} prefix="on the 3420: " />}
        </dd>
        {basis && [<dt>Basis</dt>, <dd>{basis}</dd>]}
        {requirement.witnessDiffers && [<dt>A program differs</dt>, <dd>{requirement.witnessDiffers}</dd>]}
        <dt>Impact</dt>
        <dd>
          <ImpactTag impact={impact} /> {IMPACT_MEANINGS[impact]}
          <Witnesses witnesses={witnesses} />
        </dd>
        {untestable && [<dt>No scenario</dt>, <dd>{untestable}</dd>]}
        <dt>This run</dt>
        <dd>{outcomes.length > 0 ? <Tally outcomes={outcomes} /> : 'No scenario tests it.'}</dd>
      </dl>
      {findings.length > 0 && (
        <Section title="Sense dumps">
          <ul class="scenarios">
            {findings.map((finding) => (
              <FindingLine finding={finding} />
            ))}
          </ul>
        </Section>
      )}
      {scenarios.length > 0 && (
        <Section title="Scenarios">
          <Some items={scenarios} first={20}>
            {(shown) =>
              shown.map((scenario) => (
                <div class="example">
                  <ul class="scenarios">
                    <ScenarioLine scenario={scenario} />
                  </ul>
                  <Steps scenario={scenario} />
                </div>
              ))
            }
          </Some>
        </Section>
      )}
      {blocked.length > 0 && (
        <Section title="What it blocks" note="These lean on it, and stay untested until it is mended.">
          <ScenarioList scenarios={blocked} first={10} />
        </Section>
      )}
    </>
  );
}
