import type { JSX } from 'preact';
import { counted } from '../../reports/summary';
import { PROGRAMS } from '../../suite/witnesses';
import { NotFound, PageHead, Section, Tabs } from '../parts/layout';
import { brokenOn } from '../parts/programs';
import { Statement } from '../parts/statement';
import { data } from '../report';
import { href, type Route } from '../route';
import { inReadingOrder } from '../titles';

/** One real program, and every statement that it depends on. */
export function ProgramPage({ subject }: Route): JSX.Element {
  const programs = Object.entries(PROGRAMS);
  const [name, title] = programs.find(([each]) => each === (subject || 'ddr')) ?? [];
  if (!title) return <NotFound />;
  const needs = inReadingOrder(data.requirements).flatMap((requirement) => {
    const witnesses = requirement.witnesses?.filter(({ program }) => program === name) ?? [];
    return witnesses.length > 0 ? [{ ...requirement, witnesses }] : [];
  });
  const broken = needs.filter((requirement) => brokenOn(requirement).length > 0);
  const groups = {
    'Broken on this target': broken,
    'Not seen to be broken': needs.filter((each) => !broken.includes(each)),
  };
  return (
    <>
      <PageHead above="Real programs" title={title}>
        It was written for real hardware, and depends on {counted(needs.length, 'statement')}.
      </PageHead>
      <Tabs
        label="Programs"
        current={href('program', name)}
        links={programs.map(([key, label]) => [href('program', key), label])}
      />
      {Object.entries(groups).map(
        ([heading, requirements]) =>
          requirements.length > 0 && (
            <Section title={heading}>
              {requirements.map((requirement) => (
                <Statement requirement={requirement} cited />
              ))}
            </Section>
          ),
      )}
    </>
  );
}
