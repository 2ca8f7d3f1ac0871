import type { Medium, TapeRecord } from '../../model/media/medium';
import type { Blocks } from '../support/blocks';
import { BLOCK, parseData } from './data';

export const MEDIUM = String.raw`(an? (?:[\w-]+ )*?(?:reel|cartridge)(?: holding .+?)?)`;

const ADJECTIVES: Readonly<Record<string, Partial<Medium>>> = {
  blank: {},
  protected: { writeProtected: true },
  short: { lengthInches: 60 },
};

/** `a blank reel`, `a short protected cartridge holding A, tape mark`. */
export function parseMedium(text: string, blocks: Blocks): Medium {
  const [, adjectives = '', records] = /^an? (.*?)(?:reel|cartridge)(?: holding (.+))?$/.exec(text) ?? [];
  let medium: Medium = { records: records ? parseRecords(records, blocks) : [] };
  for (const adjective of adjectives.split(' ').filter(Boolean)) {
    if (!ADJECTIVES[adjective]) throw new Error(`a tape cannot be "${adjective}"`);
    medium = { ...medium, ...ADJECTIVES[adjective] };
  }
  return medium;
}

/** `A, B (4,000 bytes), tape mark, blocks 1 to 20, X'01 02'`. */
export function parseRecords(text: string, blocks: Blocks): TapeRecord[] {
  return text.split(', ').flatMap((item): TapeRecord[] => {
    if (item === 'tape mark' || item === 'a tape mark') return [{ tapeMark: true }];
    const [, first, last] = (/^blocks (\d+) to (\d+)$/.exec(item) ?? []).map(Number);
    if (first !== undefined && last !== undefined) {
      return Array.from({ length: last - first + 1 }, (_, index) => ({ data: blocks.named(`${first + index}`) }));
    }
    return [{ data: parseData(new RegExp(`^${BLOCK}$`).test(item) ? `block ${item}` : item, blocks) }];
  });
}
