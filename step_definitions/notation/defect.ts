import type { DefectDetails, DefectOrder } from '../../model/media/defect-order';
import type { DefectCause } from '../../model/media/defects';
import type { Blocks } from '../support/blocks';
import { parseData } from './data';

type Form<Meaning> = readonly [pattern: string, meaning: (...groups: string[]) => Meaning];
type Kind = DefectDetails & { readonly cause: DefectCause };

const TRACKS = String.raw`tracks? ([0-7P](?:(?:, | and )[0-7P])*)`;
const NUMBER = String.raw`(\d+(?:\.\d+)?)`;

const onTracks =
  (cause: DefectCause) =>
  (names = '', amount?: string): Kind => ({
    cause,
    tracks: names.split(/, | and /).map((name) => (name === 'P' ? name : Number(name))),
    ...(amount && { amount: Number(amount) }),
  });

const KINDS: readonly Form<Kind>[] = [
  [`${TRACKS} (?:is|are) dead`, onTracks('dead track')],
  [`${TRACKS} (?:is|are) weak`, onTracks('weak track')],
  [`${TRACKS} drops? bits`, onTracks('dropped bits')],
  [`${TRACKS} picks? bits`, onTracks('picked bits')],
  [`${TRACKS} inverts? bits`, onTracks('inverted bits')],
  [`${TRACKS} (?:has|have) phase errors`, onTracks('phase errors')],
  [`${TRACKS} (?:is|are) skewed(?: by ${NUMBER} cells?)?`, onTracks('skew')],
  ['the tape is damaged', () => ({ cause: 'damage' })],
  ['the signal drops out', () => ({ cause: 'dropout' })],
  [`the postamble has ${NUMBER} frames?`, (frames) => ({ cause: 'postamble length', amount: Number(frames) })],
  [`there is a noise block of ${NUMBER} bytes?`, (bytes) => ({ cause: 'noise block', amount: Number(bytes) })],
  ['there is noise', () => ({ cause: 'noise' })],
  [`the block ID reads X'([0-9A-F]{8})'`, (id = '') => ({ cause: 'wrong block ID', amount: parseInt(id, 16) })],
];

const PARTS: readonly Form<DefectDetails>[] = [
  ['in the (preamble|postamble|CRC|LRC)', (part) => ({ part: part as DefectDetails['part'] })],
  [String.raw`in bytes? (\d+)(?: to (\d+))?`, (first, last = first) => ({ part: [Number(first), Number(last)] })],
];

const BESIDE = '(?:over|in the gap (before|after))';
const side = (gap?: string): DefectDetails => (gap ? { gap: gap as DefectDetails['gap'] } : {});

const PLACES: readonly Form<DefectDetails & { readonly block?: string }>[] = [
  [String.raw`${BESIDE} (block \w+|X'[0-9A-F ]+')`, (gap, block) => ({ ...side(gap), block })],
  [
    String.raw`${BESIDE} (?:the tape mark|tape mark (\d+))`,
    (gap, mark = '1') => ({ ...side(gap), tapeMark: Number(mark) }),
  ],
  ['over the (identification|ARA) burst', (burst) => ({ burst: burst as DefectDetails['burst'] })],
  [`for the next ${NUMBER} inch(?:es)?`, (inches) => ({ inches: Number(inches) })],
  ['everywhere', () => ({})],
];

function meaningOf<Meaning>(text: string, forms: readonly Form<Meaning>[]): Meaning {
  for (const [pattern, meaning] of forms) {
    const match = new RegExp(`^${pattern}$`).exec(text);
    if (match) return meaning(...match.slice(1));
  }
  throw new Error(`"${text}" is no part of a defect`);
}

/** `track 3 inverts bits`, `in byte 10`, `over block B`. */
export function parseDefect(kind: string, part: string | null, place: string, blocks: Blocks): DefectOrder {
  const { cause, ...details } = meaningOf(kind, KINDS);
  const { block, ...where } = meaningOf(place, PLACES);
  return {
    cause,
    details: {
      ...details,
      ...(part && meaningOf(part, PARTS)),
      ...where,
      ...(block && { data: parseData(block, blocks) }),
    },
  };
}
