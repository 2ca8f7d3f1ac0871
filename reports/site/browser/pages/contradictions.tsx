import type { JSX } from 'preact';
import { MANUALS } from '../../../../suite/manuals';
import { groupBy } from '../../../group-by';
import { counted } from '../../../summary';
import { PageHead, Section } from '../parts/layout';
import { Tally } from '../parts/marks';
import { outcomesOf, report } from '../report';
import { href } from '../route';
import { inReadingOrder } from '../titles';

export function ContradictionsPage(): JSX.Element {
  const disputed = inReadingOrder(report.requirements.filter(({ evidence }) => evidence === 'disputed'));
  return (
    <>
      <PageHead above={counted(disputed.length, 'disputed statement')} title="Where the manuals contradict themselves">
        The model follows one reading of each. An emulator that follows the other gets advice, and loses no certificate.
        The same goes for <a href={href('manual', '', { evidence: 'inferred' })}>where the manuals are silent</a>.
      </PageHead>
      {[...groupBy(disputed, ({ manual }) => manual).values()].map((group) => (
        <Section title={MANUALS[group[0].manual].title}>
          {group.map((requirement) => (
            <article class="statement">
              <div>
                <h3>{requirement.section}</h3>
                <p>{requirement.basis}</p>
              </div>
              <div>
                <p class="eyebrow">Our reading</p>
                <p class="words">{requirement.statement}</p>
                <p class="source">
                  <a class="id" href={href('requirement', requirement.id)}>
                    {requirement.id}
                  </a>
                  <Tally outcomes={outcomesOf(requirement)} />
                </p>
              </div>
            </article>
          ))}
        </Section>
      ))}
    </>
  );
}
