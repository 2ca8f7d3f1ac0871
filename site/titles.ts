/** How the site names and orders the parts of the catalogue. */

import type { ManualName } from '../suite/manuals';
import { inManualOrder, OTHER_SECTIONS, type Place } from '../suite/reading-order';
import type { SiteRequirement } from '../reports/site/site-data';
import { data } from './report';
import type { Query } from './route';

export const SHORT_TITLES: Readonly<Record<ManualName, string>> = {
  3410: 'IBM 3410',
  stc: 'STC 3600/3800',
  3803: 'IBM 3803',
  3480: 'IBM 3480',
  system3: 'System/3',
  guests: 'Real programs',
};

export const MANUAL_NAMES: readonly ManualName[] = ['3410', 'stc', '3803', '3480', 'system3', 'guests'];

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

let places: ReadonlyMap<SiteRequirement, Place & { readonly index: number }> | undefined;

/** Worked out when first needed, so that the site opens without it. */
export function placeOf(requirement: SiteRequirement): Place & { readonly index: number } {
  places ??= new Map(
    MANUAL_NAMES.flatMap((name) => inManualOrder(data.requirements.filter(({ manual }) => manual === name))).map(
      ([each, place], index) => [each, { ...place, index }],
    ),
  );
  return places.get(requirement) ?? { chapter: OTHER_SECTIONS, heading: requirement.section, index: places.size };
}

/** By manual, and then as that manual has them. */
export function inReadingOrder(requirements: readonly SiteRequirement[]): SiteRequirement[] {
  return requirements.toSorted((one, other) => placeOf(one).index - placeOf(other).index);
}

/** For a statement's own heading in its manual. */
export function headingQuery(requirement: SiteRequirement): Query {
  const { chapter, heading } = placeOf(requirement);
  return { chapter, section: heading };
}

export function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
