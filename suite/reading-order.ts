/** Finds where in its manual each statement stands, from the section that it cites first. */

import type { Requirement } from './catalogue';
import { type ChapterContents, CONTENTS, type Names } from './contents';

type Cited = Pick<Requirement, 'id' | 'manual' | 'section' | 'kind'>;

export interface Place {
  readonly chapter: string;
  /** The chapter's own title, for what stands before its first heading. */
  readonly heading: string;
}

/** Where a section goes that the manual's contents do not have: after all the rest. */
export const OTHER_SECTIONS = 'Other sections';

/** The statements of one manual with their places, in the manual's order, and otherwise in the order given. */
export function inManualOrder<Entry extends Cited>(entries: readonly Entry[]): (readonly [Entry, Place])[] {
  const unlisted = new Map<string, number>();
  const ranked = entries.map((entry) => {
    const parts = entry.section.split('; ')[0]?.split(', ') ?? [];
    const contents = CONTENTS[entry.manual];
    const found = contents && locate(parts, contents);
    if (found) return { entry, place: found.place, rank: [...found.rank, rankUnderHeading(entry, parts)] };
    const [heading = ''] = parts;
    if (!unlisted.has(heading)) unlisted.set(heading, unlisted.size);
    const place = { chapter: contents ? OTHER_SECTIONS : heading, heading };
    return { entry, place, rank: [contents?.length ?? 0, unlisted.get(heading) ?? 0, 0] };
  });
  return ranked
    .sort((one, other) => one.rank.map((rank, at) => rank - (other.rank[at] ?? 0)).find(Boolean) ?? 0)
    .map(({ entry, place }) => [entry, place]);
}

/** The first part that the contents know settles the chapter, and the last that the chapter knows, the heading. */
function locate(
  parts: readonly string[],
  contents: readonly ChapterContents[],
): { place: Place; rank: readonly number[] } | undefined {
  const keys = parts.map(keyOf);
  const chapter = keys
    .map(
      (key) =>
        contents.find(({ names }) => keysOf(names).includes(key)) ??
        contents.find(({ headings }) => headings.some((names) => keysOf(names).includes(key))),
    )
    .find(Boolean);
  if (!chapter) return undefined;
  const { names, headings } = chapter;
  const heading =
    keys.map((key) => headings.findIndex((each) => keysOf(each).includes(key))).findLast((index) => index >= 0) ?? -1;
  return {
    place: { chapter: titleOf(names), heading: titleOf(headings[heading] ?? names) },
    rank: [contents.indexOf(chapter), heading],
  };
}

/**
 * Bits, steps and notes go by their numbers, and the 3480's recovery codes by the code in the ID. Of the rest, what
 * describes the machine comes before what it does.
 */
function rankUnderHeading({ id, kind }: Cited, parts: readonly string[]): number {
  const code = /^3480\.(?:erpa|host)\.([0-4][0-9a-f])\b/.exec(id)?.[1];
  if (code && parts.includes('Figure 5')) return parseInt(code, 16);
  return Number(/\b(?:Bit|Step|Note)s? (\d+)/.exec(parts.join())?.[1] ?? (kind === 'configuration' ? -2 : -1));
}

function titleOf(names: Names): string {
  return typeof names === 'string' ? names : names[0];
}

const keysByNames = new Map<Names, readonly string[]>();

/** `Chapter 2. Resets` is cited by its number, by its name, or by both. */
function keysOf(names: Names): readonly string[] {
  const keys = keysByNames.get(names) ?? [names].flat().flatMap((name) => [name, ...name.split('. ')].map(keyOf));
  keysByNames.set(names, keys);
  return keys;
}

/** Without what citations vary in: case, punctuation and brackets. A run of bytes or actions goes with its first. */
function keyOf(name: string): string {
  return name
    .toLowerCase()
    .replace(/^(?:sense )?bytes? (\d+).*/, 'byte $1')
    .replace(/^actions (\w+).*/, 'action $1')
    .replace(/\(.*/, '')
    .replace(/[^a-z0-9]+/g, ' ')
    .trim();
}
