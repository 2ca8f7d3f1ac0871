import { Composer } from '../composer';
import { erasingTheRest, interrupting, RESURVEYS, resurveying } from '../routines/rewrites';
import type { Rulebook } from '../rules';
import { BYSTANDERS, Code, type Command, MARK, MODE_SETS, type Sequence, WRITE_TYPE } from '../sequence';
import { canFollow, motionCommands, orderings, VARIED_TAPE } from '../triples';

/** A sequence is run again after each finding, so a very long one would cost more than the power-on that it saves. */
const MOST_STEPS = 400;
const MOST_RECORDS = 16;
const WRITTEN_BYTES = [80, 31, 133, 600, 18, 300, 2049];

/** A prime, so that stepping by it takes each triple once, and unlike ones next to each other. */
const STRIDE = 7919;
/** How many of the waiting triples are tried at the present place, before a fresh tape is taken. */
const CANDIDATES = 12;

type Triple = readonly Omit<Command, 'unit'>[];

/** Every ordered triple, each followed by a look at the tape. One begins where the last left off, if it can. */
export function* triples(rulebook: Rulebook): Generator<Sequence> {
  const all = orderings(3, rulebook);
  const waiting = all.map((_, turn): Triple =>
    (all[(turn * STRIDE) % all.length] ?? []).map((code, place) => commandFor(code, turn + place)),
  );
  while (waiting.length > 0) {
    const composer = new Composer(rulebook);
    while (waiting.length > 0 && composer.steps.length < MOST_STEPS) {
      const [triple = []] = waiting.splice(findPlace(composer, waiting), 1);
      for (const { code, ...options } of triple) composer.issue(code, options);
      if (triple.some(({ code }) => WRITE_TYPE.includes(code)))
        composer.review(waiting.length % 3 > 0 ? Code.readBackward : Code.backspaceBlock);
      else composer.look();
    }
    composer.verify();
    yield composer.sequence;
  }
}

function commandFor(code: Code, turn: number): Omit<Command, 'unit'> {
  if (code === Code.write) return { code, block: { lengthBytes: WRITTEN_BYTES[turn % WRITTEN_BYTES.length] ?? 0 } };
  return code === Code.locateBlock ? { code, position: turn % 2 === 0 ? 0 : turn % 7 } : { code };
}

/** The index of a triple that can begin here; or failing one, of the first, with a fresh tape at a place for it. */
function findPlace(composer: Composer, waiting: readonly Triple[]): number {
  const { rulebook, tape } = composer;
  if (tape.records.length > 2 && tape.records.length < MOST_RECORDS) {
    const next = waiting
      .slice(0, CANDIDATES)
      .findIndex((triple) => canFollow(triple, tape.records, tape.head, rulebook));
    if (next >= 0) return next;
  }
  if (composer.steps.length > 0) composer.verify();
  composer.load(VARIED_TAPE);
  const places = [...VARIED_TAPE.keys()].filter((head) => canFollow(waiting[0] ?? [], VARIED_TAPE, head, rulebook));
  const place = places[waiting.length % places.length] ?? 0;
  composer.chain(VARIED_TAPE.slice(0, place).filter((record) => record === MARK).length, Code.forwardSpaceFile);
  composer.spaceTo(place);
  return 0;
}

/**
 * Each command from each gap of a tape, and then a write and a full reading. The triples vary the commands before
 * one; this varies the records around it.
 */
export function* places(rulebook: Rulebook): Generator<Sequence> {
  const tape = [{ lengthBytes: 120 }, MARK, MARK, { lengthBytes: 80 }, { lengthBytes: 45 }, MARK] as const;
  for (const code of motionCommands(rulebook)) {
    const composer = new Composer(rulebook);
    for (const [records, head] of [
      ...[...tape.keys(), tape.length].map((each) => [tape, each] as const),
      [tape.slice(1), 1] as const,
    ]) {
      composer.load(records);
      composer.spaceTo(head);
      if (!composer.issue(code, { position: head + 3 })) continue;
      composer.issue(Code.readBlockId);
      composer.write({ lengthBytes: 64 });
      composer.issue(Code.readBlockId);
      composer.verify();
    }
    yield composer.sequence;
  }
}

export function* programs(rulebook: Rulebook): Generator<Sequence> {
  yield* errands(rulebook);

  const rewriting = new Composer(rulebook);
  for (const resurvey of RESURVEYS) resurveying(rewriting, resurvey);
  for (const code of [Code.write, Code.writeTapeMark, Code.read, Code.backspaceBlock]) erasingTheRest(rewriting, code);
  yield rewriting.sequence;

  // The errands have had the others.
  const interrupted = new Composer(rulebook);
  for (const code of BYSTANDERS.filter((each) => !INTERPOSED.flat().includes(each)))
    interrupting(interrupted, code, motionCommands(rulebook));
  yield interrupted.sequence;
}

const INTERPOSED = [[Code.sense], [Code.noOperation], [Code.synchronize], [Code.readBlockId], MODE_SETS];

/** What programs do, with Sense and other commands that must change nothing in between, and as chains. */
function* errands(rulebook: Rulebook): Generator<Sequence> {
  for (const between of [undefined, ...INTERPOSED, 'chain'] as const) {
    const composer = new Composer(rulebook);
    composer.load([]);
    const interpose = (turn: number): boolean => {
      const code = typeof between === 'object' ? between[turn % between.length] : undefined;
      return code === undefined || composer.issue(code);
    };
    if (!interpose(0)) continue;
    for (const [turn, code] of ERRANDS.flat().entries()) {
      composer.issue(code, { ...commandFor(code, turn), chained: between === 'chain' });
      interpose(turn + 1);
    }
    composer.verify();
    yield composer.sequence;
  }
}

const { write, writeTapeMark, eraseGap, read, readBackward, rewind } = Code;
const { forwardSpaceBlock, backspaceBlock, forwardSpaceFile, backspaceFile } = Code;

const ERRANDS: readonly (readonly Code[])[] = [
  // Two files and the closing marks; a third in place of the last mark.
  [write, write, writeTapeMark, write, write, writeTapeMark, writeTapeMark],
  [backspaceFile, write, writeTapeMark, writeTapeMark, rewind, read, read, read, read],
  // Append to the second file.
  [forwardSpaceFile, backspaceFile, write, write, writeTapeMark, backspaceFile, readBackward, readBackward, read, read],
  // Recover from a write error, twice over, and read the block back.
  [write, backspaceBlock, eraseGap, write, backspaceBlock, eraseGap, write, backspaceBlock, backspaceBlock, read, read],
  // Turn round at a mark, and at load point.
  [writeTapeMark, readBackward, read, backspaceBlock, forwardSpaceBlock, backspaceFile, backspaceFile, readBackward],
  [backspaceFile, backspaceFile, backspaceBlock, read, readBackward, readBackward, read, read, read, read, read],
  // Overwrite from the middle, and from the beginning.
  [rewind, forwardSpaceFile, forwardSpaceBlock, write, writeTapeMark, rewind, read, read, read, read, read, read],
  [rewind, write, rewind, read, write, writeTapeMark],
  // Space over a file that has grown over its old mark, and then over one that has been cut short.
  [backspaceFile, write, writeTapeMark, write, rewind, forwardSpaceFile, read, backspaceFile, readBackward],
  [backspaceBlock, writeTapeMark, write, write, write, rewind, forwardSpaceFile, read, backspaceFile, readBackward],
];
