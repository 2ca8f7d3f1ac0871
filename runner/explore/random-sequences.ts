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
  longRuns,
  mounts,
  roundTrips,
  weighted,
} from './errands';

/** Sequences are drawn so many at a time, so that memory does not grow with their number. */
const BATCH = 8;

/** An endless supply, the same for the same seed. */
export function* randomSequences(rulebook: Rulebook, seed: number): Generator<Sequence> {
  const arbitrary = sequences(rulebook, deckOfTriples(rulebook, seed));
  for (let batch = 0; ; batch++)
    yield* sample(arbitrary, { seed: Math.imul(seed, 1_000_003) ^ batch, numRuns: BATCH, unbiased: true });
}

/** Deals every triple once before any comes again, which chance alone would take several times as long to do. */
function deckOfTriples(rulebook: Rulebook, seed: number): Deck {
  const all = orderings(3, rulebook);
  const [deck = all] = sample(shuffledSubarray(all, { minLength: all.length }), { seed, numRuns: 1, unbiased: true });
  let dealt = 0;
  return () => deck[dealt++ % deck.length] ?? [];
}

/** Each sequence keeps to one or two of the rarer things, so that it meets them often enough to combine them. */
function sequences(rulebook: Rulebook, deck: Deck): Arbitrary<Sequence> {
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

  return weighted(
    [5, of(plain)],
    [1, of(weighted([1, small], [2, sized]))],
    [1, roundTrips(rulebook)],
    [1, browsing(small, rulebook)],
    [1, browsing(sized, rulebook)],
    [2, browsing(lookalike, rulebook)],
    [2, of(weighted([1, small], [2, lookalike]))],
    [3, of(plain, [7, mounts(plain).map(changingUnit)])],
    [1, of(plain, [4, mounts(plain)])],
    [1, tuple(longRuns(small), of(mixed)).map(([runs, list]) => [runs, ...list])],
    [2, of(small, [3, constant(crossingMarker)]).map((list) => [crossingMarker, ...list])],
  ).map((list) => {
    const composer = new Composer(rulebook);
    for (const errand of list) errand(composer);
    for (const unit of composer.drives.keys()) composer.on(unit).verify();
    return composer.sequence;
  });
}
