import type { JSX } from 'preact';
import { groupBy } from '../../reports/group-by';
import type { SiteRequirement } from '../../reports/site/site-data';
import { report } from '../report';
import { href, type Query } from '../route';
import { headingQuery, placeOf } from '../titles';
import { Mark } from './marks';

/** The table of contents of one manual, for statements that are in its order. It marks where any is broken. */
export function Contents(props: { requirements: readonly SiteRequirement[]; query: Query }): JSX.Element {
  const { requirements, query } = props;
  const entry = (title: string, own: readonly SiteRequirement[], place: Query): JSX.Element => {
    const broken = own.filter(({ id }) => report.outcomesOf(id).includes('fail')).length;
    const current = place.chapter === query.chapter && place.section === query.section;
    return (
      <a href={href('manual', own[0]?.manual, { ...query, ...place })} aria-current={current && 'true'}>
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
  return (
    <nav class="contents" aria-label="Contents">
      <details open={matchMedia('(min-width: 56rem)').matches}>
        <summary>Contents</summary>
        <ol>
          <li>{entry('The whole manual', requirements, { chapter: undefined, section: undefined })}</li>
          {[...groupBy(requirements, (each) => placeOf(each).chapter)].map(([chapter, inChapter]) => (
            <li>
              {entry(chapter, inChapter, { chapter, section: undefined })}
              <ol>
                {[...groupBy(inChapter, (each) => placeOf(each).heading)].map(
                  ([heading, own]) => heading !== chapter && <li>{entry(heading, own, headingQuery(own[0]))}</li>,
                )}
              </ol>
            </li>
          ))}
        </ol>
      </details>
    </nav>
  );
}
