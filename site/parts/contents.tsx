import type { JSX } from 'preact';
import { groupBy } from '../../reports/group-by';
import type { SiteRequirement } from '../../reports/site/site-data';
import { report } from '../report';
import { href, type Query } from '../route';
import { headingQuery, placeOf, SHORT_TITLES } from '../titles';
import { Mark } from './marks';

/** For statements in reading order: one manual's chapters and headings, or the chapters of several. It counts the broken. */
export function Contents(props: { requirements: readonly SiteRequirement[]; query: Query }): JSX.Element {
  const { requirements, query } = props;
  const manuals = [...groupBy(requirements, ({ manual }) => manual).values()];
  const entry = (title: string, own: readonly SiteRequirement[], place: Query): JSX.Element => {
    const broken = own.filter(({ id }) => report.outcomesOf(id).includes('fail')).length;
    const current = manuals.length === 1 && place.chapter === query.chapter && place.section === query.section;
    return (
      <a
        href={href('manual', own[0]?.manual, { ...query, chapter: place.chapter, section: place.section })}
        aria-current={current && 'true'}
      >
        <span>{title}</span>
        {broken > 0 && (
          <Mark outcome="fail">
            <span>
              {broken} <span class="spoken">broken</span>
            </span>
          </Mark>
        )}
      </a>
    );
  };
  const chapters = (ofManual: readonly SiteRequirement[], withHeadings: boolean): JSX.Element[] =>
    [...groupBy(ofManual, (each) => placeOf(each).chapter)].map(([chapter, inChapter]) => (
      <li>
        {entry(chapter, inChapter, { chapter })}
        {withHeadings && (
          <ol>
            {[...groupBy(inChapter, (each) => placeOf(each).heading)].map(
              ([heading, own]) => heading !== chapter && <li>{entry(heading, own, headingQuery(own[0]))}</li>,
            )}
          </ol>
        )}
      </li>
    ));
  return (
    <nav class="contents" aria-label="Contents">
      <details open={matchMedia('(min-width: 56rem)').matches}>
        <summary>Contents</summary>
        <ol>
          {manuals.length === 1 && <li>{entry('The whole manual', requirements, {})}</li>}
          {manuals.length === 1
            ? chapters(requirements, true)
            : manuals.map((own) => (
                <li>
                  {entry(SHORT_TITLES[own[0].manual], own, {})}
                  <ol>{chapters(own, false)}</ol>
                </li>
              ))}
        </ol>
      </details>
    </nav>
  );
}
