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
  shuffledSubarray,
  tuple,
} from 'fast-check';
import { boundarySizes, LOOKALIKES } from '../../suite/sequences/blocks';
import type { Composer, Options } from '../../suite/sequences/composer';
import { longRunsOfZeros, twins } from '../../suite/sequences/routines/bulk';
import type { Rulebook } from '../../suite/sequences/rules';
import {
  BYSTANDERS,
  Code,
  type Command,
  type Extent,
  Extents,
  MARK,
  SCATTERED,
  type Shape,
  USUAL_BLOCK,
  WRITE_TYPE,
} from '../../suite/sequences/sequence';
import { canFollow, motionCommands, VARIED_TAPE } from '../../suite/sequences/triples';

/** A command, or a few that belong together. Those that cannot be judged where they fall are left out. */
export type Errand = (composer: Composer) => void;

export type Deck = () => readonly Code[];

/** Mostly nothing; now and then a command that must leave the tape alone. */
const AFTER_A_TRIPLE = [Code.sense, ...BYSTANDERS, ...Array<undefined>(8)];

/** A file grows over its old tape mark, and is then spaced over: an index of the marks must have followed. */
const APPENDING = [
  ...[Code.backspaceFile, Code.write, Code.writeTapeMark, Code.write],
  ...[Code.backspaceFile, Code.backspaceFile, Code.forwardSpaceFile, Code.forwardSpaceFile],
];

export function weighted<Value>(
  ...choices: readonly (readonly [weight: number, Arbitrary<Value>])[]
): Arbitrary<Value> {
  return oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function oneIn<Value>(times: number, arbitrary: Arbitrary<Value>): Arbitrary<Value | undefined> {
  return weighted<Value | undefined>([1, arbitrary], [times - 1, constant(undefined)]);
}

function optionsFor(blocks: Arbitrary<Shape>): Arbitrary<Options> {
  const extent = constantFrom<Extent>(...Object.values(Extents));
  return record({
    block: blocks,
    count: oneIn(4, extent),
    splits: oneIn(
      6,
      weighted<readonly Extent[]>([9, array(extent, { minLength: 1, maxLength: 3 })], [1, constant(SCATTERED)]),
    ),
    skip: oneIn(10, nat(2)),
    withoutSli: oneIn(6, constant(true)),
    chained: oneIn(6, constant(true)),
    position: nat(40),
  });
}

export function errands(blocks: Arbitrary<Shape>, rulebook: Rulebook, deck: Deck): Arbitrary<Errand> {
  const options = optionsFor(blocks);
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
  const bystander = constantFrom(Code.sense, Code.readBlockId, Code.readBlockId, ...BYSTANDERS);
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
        const afterwards = AFTER_A_TRIPLE[place % AFTER_A_TRIPLE.length];
        if (afterwards) composer.issue(afterwards);
        if (commands.some(({ code }) => WRITE_TYPE.includes(code))) composer.review(Code.readBackward);
        else composer.look();
      },
  );
  const moving = weighted(
    // Turns, rewrites, and reading back what was just written.
    [3, doing(oneof(tuple(forward, backward), tuple(backward, forward)))],
    [3, doing(oneof(tuple(backward, writer), tuple(writer, backward, writer), tuple(forward, writer)))],
    [3, doing(tuple(writer, writer, backward, forward))],
    [2, doing(oneof(tuple(motion, bystander, motion), tuple(motion, motion, bystander)))],
    [1, doing(constant(APPENDING))],
    [2, spacing],
  );
  return weighted(
    [22, triple],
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

/** Writing soon wears a tape down to a few records, so these only move about, among many tape marks. */
export function browsing(blocks: Arbitrary<Shape>, rulebook: Rulebook): Arbitrary<Errand[]> {
  const records = array(oneof(blocks, constant(MARK)), { minLength: 12, maxLength: 24 });
  const moving = motionCommands(rulebook).filter((code) => !WRITE_TYPE.includes(code));
  const runs = tuple(constantFrom(...moving), integer({ min: 1, max: 3 }), optionsFor(blocks), boolean());
  return tuple(records, array(runs, { minLength: 40, maxLength: 50 })).map(([held, list]) => [
    (composer) => composer.load(held),
    ...list.map(([code, times, options, looks]): Errand => (composer) => {
      composer.repeat(times, code, options);
      if (looks) composer.look();
    }),
  ]);
}

/** Every boundary size in some order, each written and then passed both ways; and then every lookalike. */
export function roundTrips(rulebook: Rulebook): Arbitrary<Errand[]> {
  const sizes = boundarySizes(rulebook);
  const ways = record({
    codes: tuple(
      constantFrom(Code.backspaceBlock, Code.backspaceBlock, Code.readBackward),
      constantFrom(Code.read, Code.forwardSpaceBlock),
    ),
    count: oneIn(3, constant(Extents.half)),
    splits: oneIn(5, constant(SCATTERED)),
  });
  const exactly = { minLength: sizes.length, maxLength: sizes.length };
  const long = integer({ min: 1024, max: 9000 });
  return tuple(shuffledSubarray(sizes, exactly), array(ways, exactly), long).map(([order, each, longBytes]) => [
    (composer) => composer.load([]),
    ...order.map((lengthBytes, index): Errand => (composer) => {
      const { codes = [], count, splits } = each[index] ?? {};
      composer.write({ lengthBytes }, { splits });
      for (const code of codes) composer.issue(code, { count, splits });
    }),
    (composer) => composer.verify(),
    (composer) => writeLookalikes(composer, longBytes),
    twins,
    (composer) => longRunsOfZeros(composer, 7 * longBytes),
  ]);
}

/** Each over its like; then all in one file, short and long, which is spaced over both ways. */
function writeLookalikes(composer: Composer, longBytes: number): void {
  const lookalikes = Object.keys(LOOKALIKES);
  for (const lookalike of lookalikes) composer.relabel({ ...USUAL_BLOCK, lookalike });
  composer.write(MARK);
  for (const lookalike of lookalikes)
    for (const lengthBytes of [USUAL_BLOCK.lengthBytes, longBytes]) composer.write({ lengthBytes, lookalike });
  composer.write(MARK);
  composer.write(USUAL_BLOCK);
  composer.repeat(2, Code.backspaceFile);
  composer.look();
  composer.issue(Code.forwardSpaceFile);
  composer.look();
}

export function mounts(blocks: Arbitrary<Shape>): Arbitrary<Errand> {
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

export function changingUnit(mount: Errand): Errand {
  return (composer) => {
    if (!composer.drives.has(composer.on(1 - composer.unit).unit)) mount(composer);
  };
}

export function crossingMarker(composer: Composer): void {
  if (!composer.drives.get(composer.unit)?.mount.short) composer.load([], { short: true });
  composer.spaceTo(Math.min(composer.tape.records.length, 3));
  while (composer.tape.head < 3 && composer.issue(Code.write));
  composer.crossMarker();
  composer.write(USUAL_BLOCK);
}
