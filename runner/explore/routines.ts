// The routines that the fixed sequences have too, here with random measures and in random order.
import { type Arbitrary, constantFrom, integer, record, shuffledSubarray, tuple } from 'fast-check';
import { acrossPages, everyLength, hundredsOfFiles, LAYOUTS, stream } from '../../suite/sequences/routines/bulk';
import { readingInEachWay, READS } from '../../suite/sequences/routines/reads';
import { erasingTheRest, interrupting, RESURVEYS, resurveying } from '../../suite/sequences/routines/rewrites';
import type { Rulebook } from '../../suite/sequences/rules';
import { BYSTANDERS, Code, MARK, type Shape } from '../../suite/sequences/sequence';
import { motionCommands } from '../../suite/sequences/triples';
import type { Errand } from './errands';

function shuffled<Item>(items: readonly Item[]): Arbitrary<Item[]> {
  return shuffledSubarray([...items], { minLength: items.length });
}

/** A file of more blocks than a byte can count, written, and passed in each way; then many files. */
export function longRuns(blocks: Arbitrary<Shape>): Arbitrary<Errand> {
  const lengths = integer({ min: 260, max: 300 });
  return tuple(blocks, lengths, constantFrom(2, 3, 5)).map(([block, length, perFile]) => (composer) => {
    stream(composer, block.lengthBytes);
    everyLength(composer);
    hundredsOfFiles(composer, block);
    composer.load([...Array.from({ length }, () => block), MARK, block]);
    if (composer.issue(Code.locateBlock, { position: length - 3 })) composer.look();
    composer.issue(Code.rewind);
    for (const head of [length - 2, 1]) {
      composer.spaceTo(head);
      composer.look();
    }
    composer.issue(Code.forwardSpaceFile);
    for (let written = 1; written <= length / 4; written++)
      composer.write(written % perFile === 0 ? MARK : block, { chained: true });
    composer.verify();
  });
}

/** It leaves the tape beyond a megabyte, for the errands that follow. */
export function pages(): Arbitrary<Errand> {
  const layout = record({
    overheadBytes: constantFrom(LAYOUTS.aws.overheadBytes, ...Object.values(LAYOUTS).map((each) => each.overheadBytes)),
    earlyBytes: integer({ min: 0, max: 6 }),
    imageBytes: integer({ min: 16, max: 20 }).map((units) => units * 2 ** 16),
  });
  return layout.map((each) => (composer) => acrossPages(composer, each));
}

export function reads(blocks: Arbitrary<Shape>): Arbitrary<Errand[]> {
  return tuple(blocks, shuffled(READS)).map(([block, order]) => [
    (composer) => readingInEachWay(composer, block, order),
  ]);
}

export function rewrites(rulebook: Rulebook): Arbitrary<Errand[]> {
  return shuffled<Errand>([
    ...RESURVEYS.map(
      (resurvey): Errand =>
        (composer) =>
          resurveying(composer, resurvey),
    ),
    ...motionCommands(rulebook).map(
      (code): Errand =>
        (composer) =>
          erasingTheRest(composer, code),
    ),
  ]);
}

export function interruptions(rulebook: Rulebook): Arbitrary<Errand[]> {
  const orders = BYSTANDERS.map((bystander) =>
    shuffled(motionCommands(rulebook)).map(
      (others): Errand =>
        (composer) =>
          interrupting(composer, bystander, others),
    ),
  );
  return tuple(...orders).chain(shuffled);
}
