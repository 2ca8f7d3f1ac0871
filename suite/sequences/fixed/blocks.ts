import { boundarySizes, LOOKALIKES } from '../blocks';
import { Composer } from '../composer';
import { acrossPages, everyLength, hundredsOfFiles, LAYOUTS, longRunsOfZeros, stream, twins } from '../routines/bulk';
import { NEIGHBOUR, readingInEachWay, READS } from '../routines/reads';
import type { Rulebook } from '../rules';
import { Code, Extents, MARK, SCATTERED, type Sequence, type Shape, USUAL_BLOCK } from '../sequence';

const { oneByte, tenBytes, half, allButOne, exact } = Extents;

/**
 * Writes a block between two others, and passes it in every way; then does so on a tape that came with it.
 * Last it writes it between two tape marks, and writes over it.
 */
function roundTrip(composer: Composer, block: Shape): void {
  composer.load([]);
  composer.write(NEIGHBOUR);
  composer.write(block);
  composer.issue(Code.backspaceBlock);
  composer.issue(Code.read);
  composer.write(NEIGHBOUR);
  composer.write(MARK);
  composer.repeat(4, Code.readBackward);
  composer.repeat(2, Code.forwardSpaceBlock);
  composer.look();

  composer.load([block, NEIGHBOUR, MARK, NEIGHBOUR]);
  composer.issue(Code.read, { count: exact, withoutSli: true });
  composer.issue(Code.forwardSpaceBlock, { chained: true });
  composer.issue(Code.backspaceFile, { chained: true });
  composer.issue(Code.readBlockId);
  composer.issue(Code.forwardSpaceFile);
  composer.look();

  for (const record of [MARK, block, MARK]) composer.write(record, { chained: true });
  for (const code of [Code.backspaceFile, Code.backspaceFile, Code.forwardSpaceFile, Code.read, Code.backspaceBlock])
    composer.issue(code, { chained: true });
  composer.write(NEIGHBOUR, { chained: true });
  composer.chain(2, Code.readBackward);
}

export function* sizes(rulebook: Rulebook): Generator<Sequence> {
  const composer = new Composer(rulebook);
  for (const lengthBytes of boundarySizes(rulebook)) roundTrip(composer, { lengthBytes });
  yield composer.sequence;
  yield manyRecords(rulebook);

  const bulk = new Composer(rulebook);
  stream(bulk, USUAL_BLOCK.lengthBytes);
  everyLength(bulk);
  hundredsOfFiles(bulk, { lengthBytes: 24 });
  yield bulk.sequence;

  const paged = new Composer(rulebook);
  acrossPages(paged, { ...LAYOUTS.aws, earlyBytes: 3, imageBytes: 2 ** 20 });
  for (const layout of Object.values(LAYOUTS))
    for (const earlyBytes of [0, 2]) acrossPages(paged, { ...layout, earlyBytes, imageBytes: 2 ** 16 });
  yield paged.sequence;
}

/** More blocks and files than a byte can count, and more than a megabyte. */
function manyRecords(rulebook: Rulebook): Sequence {
  const composer = new Composer(rulebook);
  const block = { lengthBytes: 4100 };
  composer.load([...Array.from({ length: 260 }, () => block), MARK, USUAL_BLOCK, MARK]);
  composer.issue(Code.forwardSpaceFile);
  composer.issue(Code.readBlockId);
  composer.look();
  composer.repeat(2, Code.backspaceFile);
  composer.look();
  if (composer.issue(Code.locateBlock, { position: 257 })) composer.look();
  for (const head of [2, 258, 2]) {
    composer.spaceTo(head);
    composer.look();
  }
  composer.issue(Code.forwardSpaceFile);
  for (let index = 0; index < 40; index++) composer.write(index % 2 === 0 ? block : MARK);
  composer.repeat(20, Code.backspaceFile);
  composer.repeat(4, Code.readBackward);
  composer.repeat(44, Code.read);
  return composer.sequence;
}

export function* lookalikes(rulebook: Rulebook): Generator<Sequence> {
  const composer = new Composer(rulebook);
  for (const lookalike of Object.keys(LOOKALIKES)) roundTrip(composer, { ...USUAL_BLOCK, lookalike });
  yield composer.sequence;

  // As short as the structures themselves, and long enough to be worth compressing.
  const others = new Composer(rulebook);
  for (const lengthBytes of [1, 4, 6, 18, 4096].filter((bytes) => bytes >= rulebook.shortestBlockBytes)) {
    others.load([]);
    for (const lookalike of Object.keys(LOOKALIKES)) others.write({ lengthBytes, lookalike });
    others.verify();
  }
  for (const lookalike of Object.keys(LOOKALIKES)) others.relabel({ ...USUAL_BLOCK, lookalike });
  twins(others);
  longRunsOfZeros(others, 65_535);
  yield others.sequence;
}

/** Each kind of count and flag: on a block, on a tape mark, and in a Write. */
export function* counts(rulebook: Rulebook): Generator<Sequence> {
  for (const lengthBytes of [80, 40_001]) {
    const composer = new Composer(rulebook);
    const block = { lengthBytes };
    readingInEachWay(composer, block, READS);
    for (const options of [{ skip: 0 }, { count: oneByte }, { splits: [half] }, { withoutSli: true }]) {
      composer.spaceTo(3);
      for (const code of [Code.read, Code.readBackward]) composer.issue(code, options);
      composer.look();
    }
    composer.spaceTo(1);
    composer.issue(Code.read, { count: tenBytes });
    for (const splits of [[oneByte], [half], [allButOne], [oneByte, tenBytes, half], SCATTERED])
      composer.write(block, { splits });
    composer.write(block, { withoutSli: true });
    composer.verify();
    yield composer.sequence;
  }
}
