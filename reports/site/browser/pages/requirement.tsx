import type { JSX } from 'preact';
import { MANUALS } from '../../../../suite/manuals';
import { Steps } from '../parts/evidence';
import { NotFound, Section, Some } from '../parts/layout';
import { EVIDENCE_MEANINGS, EvidenceTag, Tally } from '../parts/marks';
import { FindingLine, ScenarioLine } from '../parts/statement';
import { findingsByRequirement, outcomesOf, requirementById, scenariosOf } from '../report';
import { href, type Route } from '../route';
import { chapterOf } from '../titles';

/** The permanent address of one statement. */
export function RequirementPage({ subject }: Route): JSX.Element {
  const requirement = requirementById.get(subject);
  if (!requirement) return <NotFound />;
  const { id, manual, form, section, statement, evidence, basis, untestable, on3420 } = requirement;
  const scenarios = scenariosOf(requirement);
  const findings = findingsByRequirement.get(id);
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
          {MANUALS[manual].title} ({form}),{' '}
          <a href={href('manual', manual, { section: chapterOf(requirement) })}>{section}</a>
        </dd>
        <dt>Evidence</dt>
        <dd>
          <EvidenceTag evidence={evidence} /> {EVIDENCE_MEANINGS[evidence]}{' '}
          {on3420 && <EvidenceTag evidence={on3420} prefix="on the 3420: " />}
        </dd>
        {basis && [<dt>Basis</dt>, <dd>{basis}</dd>]}
        {untestable && [<dt>Untestable</dt>, <dd>{untestable}</dd>]}
        <dt>This run</dt>
        <dd>
          {scenarios.length > 0 || findings ? <Tally outcomes={outcomesOf(requirement)} /> : 'No scenario tests it.'}
        </dd>
      </dl>
      {findings && (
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
    </>
  );
}
