import type { JSX } from 'preact';
import { MANUALS } from '../../suite/manuals';
import { groupBy } from '../../reports/group-by';
import type { SiteRequirement } from '../../reports/site/site-data';
import { counted } from '../../reports/summary';
import { PageHead, Section } from '../parts/layout';
import { Tally } from '../parts/marks';
import { data, report } from '../report';
import { Source } from '../parts/statement';
import { href } from '../route';
import { inReadingOrder, SHORT_TITLES } from '../titles';

export function ContradictionsPage(): JSX.Element {
  const disputed = inReadingOrder(data.requirements.filter(({ evidence }) => evidence === 'disputed'));
  const gainsaid = inReadingOrder(data.requirements.filter(({ witnessDiffers }) => witnessDiffers));
  return (
    <>
      <PageHead
        above={`${counted(disputed.length, 'disputed statement')} · ${gainsaid.length} that a real program departs from`}
        title="Where the sources contradict each other"
      >
        The model follows one reading of each. Where a manual contradicts itself, an emulator that follows the other
        reading gets advice, and loses no certificate unless a real program depends on ours. The same goes for{' '}
        <a href={href('manual', '', { evidence: 'inferred' })}>where the manuals are silent</a>.
      </PageHead>
      {gainsaid.length > 0 && (
        <Section
          title="Real programs against the manuals"
          note="What software written for the real hardware does or says instead."
        >
          {gainsaid.map((requirement) => (
            <Contradiction
              title={`${SHORT_TITLES[requirement.manual]}, ${requirement.section}`}
              against={requirement.witnessDiffers}
              requirement={requirement}
            />
          ))}
        </Section>
      )}
      {[...groupBy(disputed, ({ manual }) => manual).values()].map((group) => (
        <Section title={MANUALS[group[0].manual].title}>
          {group.map((requirement) => (
            <Contradiction title={requirement.section} against={requirement.basis} requirement={requirement} />
          ))}
        </Section>
      ))}
    </>
  );
}

function Contradiction({
  title,
  against,
  requirement,
}: {
  title: string;
  against?: string;
  requirement: SiteRequirement;
}): JSX.Element {
  return (
    <article class="statement">
      <div>
        <h3>{title}</h3>
        <p>{against}</p>
      </div>
      <div>
        <p class="eyebrow">Our reading</p>
        <p class="words">{requirement.statement}</p>
        <Source requirement={requirement} />
        <Tally outcomes={report.outcomesOf(requirement.id)} />
      </div>
    </article>
  );
}
