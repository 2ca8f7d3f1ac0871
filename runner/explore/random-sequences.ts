import {
  type Arbitrary,
  array,
  constant,
  constantFrom,
  integer,
  oneof,
  record,
  sample,
  shuffledSubarray,
  tuple,
} from 'fast-check';
import { boundarySizes, LOOKALIKES } from '../../suite/sequences/blocks';
import { Composer } from '../../suite/sequences/composer';
import type { Rulebook } from '../../suite/sequences/rules';
import { type Sequence, type Shape, USUAL_BLOCK } from '../../suite/sequences/sequence';
import { orderings } from '../../suite/sequences/triples';
import {
  browsing,
  changingUnit,
  crossingMarker,
  type Deck,
  type Errand,
  errands,
  mounts,
  roundTrips,
  weighted,
} from './errands';
import { alternating, closingVolume, remounting } from './handovers';
import { interruptions, longRuns, pages, reads, rewrites } from './routines';

/** An endless supply, the same for the same seed. */
export function* randomSequences(rulebook: Rulebook, seed: number): Generator<Sequence> {
  const arbitrary = rounds(rulebook, deckOfTriples(rulebook, seed));
  for (let round = 0; ; round++) {
    const [lists = []] = sample(arbitrary, { seed: Math.imul(seed, 1_000_003) ^ round, numRuns: 1, unbiased: true });
    for (const list of lists) yield compose(list, rulebook);
  }
}

function compose(list: readonly Errand[], rulebook: Rulebook): Sequence {
  const composer = new Composer(rulebook);
  for (const errand of list) errand(composer);
  for (const unit of composer.drives.keys()) composer.on(unit).verify();
  return composer.sequence;
}

/** Deals every triple once before any comes again, which chance alone would take several times as long to do. */
function deckOfTriples(rulebook: Rulebook, seed: number): Deck {
  const all = orderings(3, rulebook);
  const [deck = all] = sample(shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1, unbiased: true });
  let dealt = 0;
  return () => deck[dealt++ % deck.length] ?? [];
}

/**
 * Each sequence keeps to one or two of the rarer things, so that it meets them often enough to combine them. A round has
 * every kind, since the default budget is only a few dozen sequences, and chance would leave some kinds out.
 */
function rounds(rulebook: Rulebook, deck: Deck): Arbitrary<Errand[][]> {
  const { shortestBlockBytes, longestBlockBytes } = rulebook;
  const ofLength = (lengths: Arbitrary<number>): Arbitrary<Shape> => lengths.map((lengthBytes) => ({ lengthBytes }));
  const small = weighted([1, constant(USUAL_BLOCK)], [3, ofLength(integer({ min: 18, max: 400 }))]);
  const sized = ofLength(
    weighted(
      [4, constantFrom(...boundarySizes(rulebook))],
      [1, integer({ min: shortestBlockBytes, max: longestBlockBytes })],
    ),
  );
  const lookalike = record({
    lengthBytes: constantFrom(...[1, 4, 6, 18, 80, 80, 80, 4096].filter((bytes) => bytes >= shortestBlockBytes)),
    lookalike: constantFrom(...Object.keys(LOOKALIKES)),
  });
  const [plain, mixed] = [weighted([12, small], [1, sized], [1, lookalike]), oneof(small, sized, lookalike)];
  const of = (
    blocks: Arbitrary<Shape>,
    ...extras: readonly (readonly [number, Arbitrary<Errand>])[]
  ): Arbitrary<Errand[]> =>
    tuple(
      mounts(blocks),
      array(weighted([20, errands(blocks, rulebook, deck)], [1, mounts(blocks)], ...extras), {
        minLength: 25,
        maxLength: 50,
      }),
    ).map(([first, rest]) => [first, ...rest]);

  const kinds: [times: number, Arbitrary<Errand[]>][] = [
    [6, of(plain)],
    [1, of(weighted([1, small], [2, sized]))],
    [1, roundTrips(rulebook)],
    [1, browsing(small, rulebook)],
    [1, browsing(sized, rulebook)],
    [1, browsing(lookalike, rulebook)],
    [2, of(weighted([1, small], [2, lookalike]))],
    [2, of(plain, [7, mounts(plain).map(changingUnit)])],
    [1, alternating(small, rulebook)],
    [1, of(plain, [4, mounts(plain)])],
    [1, remounting(small, rulebook)],
    [1, tuple(longRuns(small), of(mixed)).map(([runs, list]) => [runs, ...list])],
    [1, tuple(pages(), of(small)).map(([ladder, [, ...list]]) => [ladder, ...list])],
    [1, reads(weighted([2, small], [1, sized]))],
    [1, rewrites(rulebook)],
    [1, interruptions(rulebook)],
    [2, of(small, [3, closingVolume()]).map((list) => [crossingMarker, ...list])],
  ];
  const round = tuple(...kinds.flatMap(([times, kind]) => Array.from({ length: times }, () => kind)));
  return round.chain((lists) => shuffledSubarray(lists, { minLength: lists.length }));
}
