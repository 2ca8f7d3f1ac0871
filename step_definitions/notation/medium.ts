import type { Medium, TapeRecord } from '../../model/media/medium';
import type { Recording } from '../../model/media/recording';
import type { Blocks } from '../support/blocks';
import { BARE_BLOCK, parseData } from './data';

const ADJECTIVES: Readonly<Record<string, Partial<Medium>>> = {
  blank: {},
  protected: { writeProtected: true },
  short: { lengthInches: 60 },
  '1-inch': { lengthInches: 1 },
  '4-inch': { lengthInches: 4 },
  '24-foot': { lengthInches: 288 },
  '2400-foot': { lengthInches: 28_800 },
  '500-foot': { lengthInches: 6000 },
  'short-gap': { gapInches: 0.4 },
  '12-mm-gap': { gapInches: 12 / 25.4 },
  '13-mm-gap': { gapInches: 13 / 25.4 },
};

const RECORDING_ADJECTIVES: Readonly<Record<string, Partial<Recording>>> = {
  ...Object.fromEntries([200, 556, 800, 1600, 6250].map((density) => [`${density}-bpi`, { density }])),
  'seven-track': { tracks: 7 },
  'nine-track': { tracks: 9 },
  'odd-parity': { parity: 'odd' },
  'even-parity': { parity: 'even' },
  translated: { translator: true },
  converted: { converter: true },
};

/** `a blank reel`, `a short protected cartridge holding A, tape mark`, `an 800-bpi reel holding A`. */
export function parseMedium(text: string, blocks: Blocks): Medium {
  const [, adjectives = '', records] = /^an? (.*?)(?:reel|cartridge)(?: holding (.+))?$/.exec(text) ?? [];
  let medium: Medium = { records: records ? parseRecords(records, blocks) : [] };
  const words = adjectives.split(' ').filter(Boolean);
  const ofRecording = words.filter((word) => word in RECORDING_ADJECTIVES);
  if (ofRecording.length > 0) medium = { ...medium, recording: parseRecording(ofRecording.join(' ')) };
  for (const adjective of words.filter((word) => !ofRecording.includes(word))) {
    if (!ADJECTIVES[adjective]) throw new Error(`a tape cannot be "${adjective}"`);
    medium = { ...medium, ...ADJECTIVES[adjective] };
  }
  return medium;
}

/** `1600-bpi`, `556-bpi seven-track even-parity translated`. Nine tracks, unless it says otherwise. */
export function parseRecording(text: string): Recording {
  let settings: Partial<Recording> = {};
  for (const word of text.split(' ')) {
    if (!RECORDING_ADJECTIVES[word]) throw new Error(`a recording cannot be "${word}"`);
    settings = { ...settings, ...RECORDING_ADJECTIVES[word] };
  }
  const { tracks = 9, density = 0, ...mode } = settings;
  const exists = tracks === 7 ? density > 0 && density <= 800 : density >= 800 && Object.keys(mode).length === 0;
  if (!exists)
    throw new Error(`"${text}" is no recording: give a density that ${tracks} tracks have, and modes for 7 only`);
  return { tracks, density, ...mode };
}

/** `A, B (4,000 bytes), tape mark, blocks 1 to 20, X'01 02'`. */
export function parseRecords(text: string, blocks: Blocks): TapeRecord[] {
  return text.split(', ').flatMap((item): TapeRecord[] => {
    if (item === 'tape mark' || item === 'a tape mark') return [{ tapeMark: true }];
    const [, first, last] = (/^blocks (\d+) to (\d+)$/.exec(item) ?? []).map(Number);
    if (first !== undefined && last !== undefined) {
      if (last < first) throw new Error(`"${item}" names no block`);
      return Array.from({ length: last - first + 1 }, (_, index) => ({ data: blocks.named(`${first + index}`) }));
    }
    return [{ data: parseData(BARE_BLOCK.test(item) ? `block ${item}` : item, blocks) }];
  });
}
