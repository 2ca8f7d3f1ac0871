/** How the site names and orders the parts of the catalogue. */

import type { ManualName } from '../../../suite/manuals';
import { groupBy } from '../../group-by';
import type { SiteRequirement } from '../site-data';
import { report } from './report';

export const SHORT_TITLES: Readonly<Record<ManualName, string>> = {
  3410: 'IBM 3410',
  stc: 'STC 3600/3800',
  3803: 'IBM 3803',
  3480: 'IBM 3480',
  system3: 'System/3',
  guests: 'Real programs',
};

export const MANUAL_NAMES: readonly ManualName[] = ['3410', 'stc', '3803', '3480', 'system3', 'guests'];

/** In reading order. */
export const KIND_TITLES: Readonly<Record<string, string>> = {
  command: 'Commands',
  status: 'Status bits',
  sense: 'Sense definitions',
  erp: 'ERP actions',
  label: 'Label fields',
  reset: 'Resets',
  panel: 'Operator panel',
  timing: 'Timing',
  configuration: 'Configuration',
  recording: 'Recording',
  'data-management': 'Data management',
  'control-statement': 'Control statements',
  utility: 'Utilities',
  'program-product': 'Program products',
};

/** `Sense Byte 1`, for `Sense Byte 1, Bit 4; Write`. A bare number says too little, so it keeps what follows it. */
export function chapterOf({ section }: SiteRequirement): string {
  const [first = '', second = ''] = section.split('; ')[0]?.split(', ') ?? [];
  const needsMore = /^(Chapter|Table|Figure) \d+$/.test(first) && !/^(Bit|Note|$)/.test(second);
  return needsMore ? `${first}, ${second}` : first.replace(/^(Action \w+) \(.*/, '$1');
}

let places: ReadonlyMap<SiteRequirement, number> | undefined;

/** By manual, then by chapter. The catalogue has no page numbers, so chapters go by their kind, then by name. */
export function inReadingOrder(requirements: readonly SiteRequirement[]): SiteRequirement[] {
  const place = (places ??= new Map(readingOrder().map((requirement, index) => [requirement, index])));
  return requirements.toSorted((one, other) => (place.get(one) ?? 0) - (place.get(other) ?? 0));
}

function readingOrder(): SiteRequirement[] {
  const collator = new Intl.Collator('en', { numeric: true });
  const kinds = Object.keys(KIND_TITLES);
  const chapters = [...groupBy(report.requirements, (each) => `${each.manual} ${chapterOf(each)}`).values()];
  return chapters
    .map((chapter) => {
      const [commonest] = [...groupBy(chapter, ({ kind }) => kind)].sort(
        ([, one], [, other]) => other.length - one.length,
      );
      const key = `${MANUAL_NAMES.indexOf(chapter[0].manual)} ${kinds.indexOf(commonest?.[0] ?? '')} ${chapterOf(chapter[0])}`;
      return { key, chapter };
    })
    .sort((one, other) => collator.compare(one.key, other.key))
    .flatMap(({ chapter }) => chapter.sort((one, other) => collator.compare(one.section, other.section)));
}
