import {
  type Arbitrary,
  array,
  boolean,
  constant,
  constantFrom,
  integer,
  nat,
  oneof,
  record,
  sample,
  shuffledSubarray,
  tuple,
} from 'fast-check';
import { boundarySizes, LOOKALIKES } from '../../suite/sequences/blocks';
import { Composer, type Options } from '../../suite/sequences/composer';
import type { Rulebook } from '../../suite/sequences/rules';
import {
  Code,
  type Command,
  type Extent,
  Extents,
  MARK,
  type Sequence,
  type Shape,
  USUAL_BLOCK,
  WRITE_TYPE,
} from '../../suite/sequences/sequence';
import { canFollow, motionCommands, orderings, VARIED_TAPE } from '../../suite/sequences/triples';

/** A command, or a few that belong together. Those that cannot be judged where they fall are left out. */
type Errand = (composer: Composer) => void;

type Deck = () => readonly Code[];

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

function weighted<Value>(...choices: readonly (readonly [weight: number, Arbitrary<Value>])[]): Arbitrary<Value> {
  return oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function oneIn<Value>(times: number, arbitrary: Arbitrary<Value>): Arbitrary<Value | undefined> {
  return weighted<Value | undefined>([1, arbitrary], [times - 1, constant(undefined)]);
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
    [2, of(weighted([1, small], [2, lookalike]))],
    [3, of(plain, [7, mounts(plain).map(changingUnit)])],
    [1, of(plain, [4, mounts(plain)])],
    [1, of(mixed, [1, longRuns(plain)])],
    [2, of(small, [3, constant(crossingMarker)]).map((list) => [crossingMarker, ...list])],
  ).map((list) => {
    const composer = new Composer(rulebook);
    for (const errand of list) errand(composer);
    for (const unit of composer.drives.keys()) composer.on(unit).verify();
    return composer.sequence;
  });
}

function errands(blocks: Arbitrary<Shape>, rulebook: Rulebook, deck: Deck): Arbitrary<Errand> {
  const extent = constantFrom<Extent>(...Object.values(Extents));
  const options: Arbitrary<Options> = record({
    block: blocks,
    count: oneIn(4, extent),
    splits: oneIn(6, array(extent, { minLength: 1, maxLength: 3 })),
    skip: oneIn(10, nat(2)),
    withoutSli: oneIn(6, constant(true)),
    chained: oneIn(6, constant(true)),
    position: nat(40),
  });
  const doing = (codes: Arbitrary<readonly Code[]>): Arbitrary<Errand> =>
    tuple(codes, array(options, { minLength: 3, maxLength: 3 })).map(([list, each]) => (composer) => {
      for (const [index, code] of list.entries()) composer.issue(code, each[index % each.length]);
    });
  const motion = constantFrom(...motionCommands(rulebook));
  const writer = constantFrom(Code.write, Code.write, Code.write, ...WRITE_TYPE);
  const forward = constantFrom(Code.read, Code.read, Code.forwardSpaceBlock, Code.forwardSpaceFile);
  const backward = constantFrom(
    Code.readBackward,
    Code.readBackward,
    Code.backspaceBlock,
    Code.backspaceBlock,
    Code.backspaceFile,
  );
  const bystander = constantFrom(Code.sense, Code.noOperation, Code.synchronize, Code.readBlockId, Code.readBlockId);
  const spacing = nat(40).map(
    (place): Errand =>
      (composer) =>
        composer.spaceTo(place % (composer.tape.records.length + 1)),
  );
  const thenLooking =
    ([errand, looks]: [Errand, boolean]): Errand =>
    (composer) => {
      errand(composer);
      if (looks) composer.look();
    };
  const triple = tuple(array(options, { minLength: 3, maxLength: 3 }), nat(40)).map(
    ([each, place]): Errand =>
      (composer) => {
        const commands = deck().map((code, index) => ({ ...each[index], code }));
        makeWayFor(commands, composer, place);
        for (const { code, ...rest } of commands) composer.issue(code, rest);
        composer.look();
      },
  );
  const moving = weighted(
    // Turns, rewrites, and reading back what was just written.
    [3, doing(oneof(tuple(forward, backward), tuple(backward, forward)))],
    [3, doing(oneof(tuple(backward, writer), tuple(writer, backward, writer), tuple(forward, writer)))],
    [3, doing(tuple(writer, writer, backward, forward))],
    [2, doing(tuple(motion, bystander, motion))],
    [2, spacing],
  );
  return weighted(
    [14, triple],
    [9, tuple(moving, boolean()).map(thenLooking)],
    [1, constant((composer: Composer) => composer.verify())],
  );
}

/** Goes where these commands can be judged: on this tape if it has such a place, and otherwise on a fresh one. */
function makeWayFor(commands: readonly Omit<Command, 'unit'>[], composer: Composer, place: number): void {
  const suits = (head: number): boolean => canFollow(commands, composer.tape.records, head, composer.rulebook);
  const places = (): number[] => [...composer.tape.records.keys()].filter(suits);
  if (composer.tape.records.length > 1 && suits(composer.tape.head)) return;
  if (composer.tape.records.length < 2 || places().length === 0) {
    composer.verify();
    composer.load(VARIED_TAPE);
  }
  const heads = places();
  composer.spaceTo(heads[place % heads.length] ?? 0);
}

/** Every boundary size in some order, each written and then passed both ways. */
function roundTrips(rulebook: Rulebook): Arbitrary<Errand[]> {
  const sizes = boundarySizes(rulebook);
  const ways = tuple(
    constantFrom(Code.backspaceBlock, Code.backspaceBlock, Code.readBackward),
    constantFrom(Code.read, Code.forwardSpaceBlock),
  );
  const exactly = { minLength: sizes.length, maxLength: sizes.length };
  return tuple(shuffledSubarray(sizes, exactly), array(ways, exactly)).map(([order, each]) => [
    (composer) => composer.load([]),
    ...order.map((lengthBytes, index): Errand => (composer) => {
      composer.write({ lengthBytes });
      for (const code of each[index] ?? []) composer.issue(code);
    }),
  ]);
}

function mounts(blocks: Arbitrary<Shape>): Arbitrary<Errand> {
  const records = array(weighted<Shape | typeof MARK>([2, blocks], [1, constant(MARK)]), {
    maxLength: 10,
    size: 'max',
  });
  return tuple(records, oneIn(6, constant(true)), nat(2)).map(([held, writeProtected, farewell]) => (composer) => {
    // A bug may need the last tape to have been left in the middle of something, so it is not always read through.
    if (farewell === 1) composer.verify();
    if (farewell === 2)
      for (const code of [Code.rewindUnload, held.length % 2 ? Code.write : Code.read]) composer.issue(code);
    composer.load(held, { writeProtected });
  });
}

function changingUnit(mount: Errand): Errand {
  return (composer) => {
    if (!composer.drives.has(composer.on(1 - composer.unit).unit)) mount(composer);
  };
}

/** A file of more blocks than a small table would hold, or many short files. */
function longRuns(blocks: Arbitrary<Shape>): Arbitrary<Errand> {
  return tuple(blocks, constantFrom(17, 33, 70, 130, 260), constantFrom(2, 5, Infinity)).map(
    ([block, count, perFile]) =>
      (composer) => {
        const run = Array.from({ length: count }, (_, index) => ((index + 1) % perFile === 0 ? MARK : block));
        if (count < 100) for (const each of run) composer.write(each, { chained: true });
        else composer.load([...run.map((each) => (each === MARK ? MARK : USUAL_BLOCK)), MARK, block]);
        composer.spaceTo(composer.tape.records.length - 1);
        composer.look();
      },
  );
}

function crossingMarker(composer: Composer): void {
  if (!composer.drives.get(composer.unit)?.mount.short) composer.load([], { short: true });
  composer.spaceTo(Math.min(composer.tape.records.length, 3));
  while (composer.tape.head < 3 && composer.issue(Code.write));
  composer.crossMarker();
  composer.write(USUAL_BLOCK);
}
