import { beginsLikeAws } from './aws';
import { ImageDamage } from './damage';
import { beginsLikeFakeTape } from './faketape';
import { describeForeign } from './foreign';
import type { FormatName } from './formats';
import { hasOddParity, PARITY_BIT } from './p7b';
import { ImageReader } from './reader';
import type { ImageItem } from './item';

/** The start of an image, or all of it. */
export interface Head {
  readonly bytes: Buffer;
  readonly whole: boolean;
}

/** How well the content fits a format, from worst to best. */
enum Fit {
  None,
  /** It reads, as almost anything would. */
  Possible,
  /** The format has nothing to check, but its lengths look like a tape's. */
  Plausible,
  /** The format has little to check, but chance would hardly give this content. */
  Likely,
  /** Lengths that the format repeats agree, up to some damage. */
  Damaged,
  Proved,
}

/** What came of reading the head in one format. */
interface Trial {
  /** The first few. */
  readonly items: readonly ImageItem[];
  readonly blocks: readonly Uint8Array[];
  readonly damage?: ImageDamage;
  readonly reachedTheEnd: boolean;
}

const ITEMS_KEPT = 64;
/** Bounds the time and memory that a trial takes, whatever the head inflates to. */
const [MOST_ITEMS, MOST_DATA_BYTES] = [250_000, 2 ** 25];

function attempt(format: FormatName, { bytes, whole }: Head, mostItems: number): Trial {
  const reader = new ImageReader(format);
  reader.receive(bytes);
  if (whole) reader.end();
  const items: ImageItem[] = [];
  const blocks: Uint8Array[] = [];
  try {
    for (let count = 0, dataBytes = 0; count < mostItems && dataBytes < MOST_DATA_BYTES; count++) {
      const item = reader.next();
      if (!item) return { items, blocks, reachedTheEnd: whole };
      if (items.length < ITEMS_KEPT) items.push(item);
      if (item.kind !== 'block') continue;
      if (blocks.length < ITEMS_KEPT) blocks.push(item.data);
      dataBytes += item.data.length;
    }
    return { items, blocks, reachedTheEnd: false };
  } catch (error) {
    if (error instanceof ImageDamage) return { items, blocks, damage: error, reachedTheEnd: false };
    throw error;
  }
}

function selfChecking(proof: boolean, { damage }: Trial): Fit {
  if (proof) return damage ? Fit.Damaged : Fit.Proved;
  return damage ? Fit.None : Fit.Possible;
}

function simhFit(trial: Trial): Fit {
  const { items, blocks, damage } = trial;
  const hasRecord = blocks.length > 0 || items.some((item) => item.kind === 'private' && item.data);
  // Zeros alone could as well be TPC's tape marks.
  const blank = items.every(({ kind }) => kind === 'tapeMark' || kind === 'gap' || kind === 'endOfMedium');
  if (!damage && blank && items.some(({ kind }) => kind !== 'tapeMark')) return Fit.Likely;
  return selfChecking(hasRecord, trial);
}

/** Any bytes at all read as TPC up to the last block, so it must not claim a damaged image in another format. */
function tpcFit({ blocks, damage, reachedTheEnd }: Trial): Fit {
  if (damage) return Fit.None;
  const [first, second] = blocks;
  if (!first) return Fit.Possible;
  // A run of any one byte would repeat a length too.
  const repeats = blocks.filter(({ length }, index) => length === blocks[index - 1]?.length && length % 0x101 !== 0);
  const beginsEvenly = second !== undefined && repeats[0] === second;
  // In SIMH and AWS, two zero bytes follow the first length.
  if (first[0] === 0 && !first[1] && !beginsEvenly) return Fit.Possible;
  return reachedTheEnd || beginsEvenly || 2 * repeats.length > blocks.length ? Fit.Plausible : Fit.Possible;
}

/** On a real tape, the characters of a block share one parity; or the image leaves the parity bit out. */
function p7bFit({ items, blocks, damage }: Trial): Fit {
  if (damage) return Fit.None;
  if (blocks.length === 0) return items.length > 0 ? Fit.Plausible : Fit.Possible;
  const samples = blocks.map((block) => block.subarray(0, 256));
  const most = (test: (sample: Uint8Array) => boolean): boolean =>
    2 * samples.filter((sample) => sample.length >= 12 && test(sample)).length > samples.length;
  const varied = samples.some((sample) => new Set(sample).size > 3);
  if (varied && most((sample) => new Set(Array.from(sample, hasOddParity)).size === 1)) return Fit.Likely;
  return varied && most((sample) => sample.every((character) => !(character & PARITY_BIT)))
    ? Fit.Plausible
    : Fit.Possible;
}

/** AWS stands for HET too, and SIMH for E11: one decoder reads both. */
const CANDIDATES: readonly { format: FormatName; twin?: FormatName; fit(trial: Trial, head: Buffer): Fit }[] = [
  { format: 'aws', twin: 'het', fit: (trial, head) => selfChecking(beginsLikeAws(head), trial) },
  { format: 'faketape', fit: (trial, head) => selfChecking(beginsLikeFakeTape(head), trial) },
  { format: 'simh', twin: 'e11', fit: simhFit },
  { format: 'tpc', fit: tpcFit },
  { format: 'p7b', fit: p7bFit },
];

export interface Recognition {
  /** One format, if the image is recognised. Otherwise those that it could be, which may be none. */
  readonly formats: readonly FormatName[];
  readonly recognised: boolean;
  /** A longer head would not change the answer. */
  readonly final: boolean;
  /** What the file is instead, where that can be said. */
  readonly foreign?: string;
}

/** The content decides. Where it cannot, the format that the file's name suggests does, if a first block reads in it. */
export function recognise(head: Head, suggested?: FormatName): Recognition {
  if (head.bytes.length === 0) return { formats: [suggested ?? 'aws'], recognised: true, final: true };
  const results = CANDIDATES.map((candidate) => {
    // Only TPC needs to be followed to the end: that its last block ends with the file is all the proof it has.
    const trial = attempt(candidate.format, head, candidate.format === 'tpc' ? MOST_ITEMS : ITEMS_KEPT);
    const named = suggested !== undefined && [candidate.format, candidate.twin].includes(suggested);
    const fit = candidate.fit(trial, head.bytes);
    const reach = trial.damage?.offset ?? Infinity;
    const hopeless = fit === Fit.None && trial.blocks.length === 0;
    return { format: named ? suggested : candidate.format, named: named && !hopeless, fit, reach };
  });
  const best: Fit = Math.max(...results.map(({ fit }) => fit));
  const final = head.whole || best === Fit.Proved;
  const decided = (format: FormatName): Recognition => ({ formats: [format], recognised: true, final });

  const foreign = best < Fit.Damaged ? describeForeign(head.bytes) : undefined;
  if (foreign) return { formats: [], recognised: false, final: true, foreign };

  const named = results.find((result) => result.named);
  const borneOut = named && named.fit >= Fit.Plausible && best < Fit.Proved;
  if (named && (named.fit === best || best <= Fit.Possible || borneOut)) return decided(named.format);
  const leaders = results.filter(({ fit }) => fit === best && fit !== Fit.None);
  const farthest = Math.max(...leaders.map(({ reach }) => reach));
  const formats = leaders.filter(({ reach }) => reach === farthest).map(({ format }) => format);
  return { formats, recognised: formats.length === 1 && best > Fit.Possible, final };
}
