// An emulator's state is most often wrong just after a change: of unit, of tape, or of direction beyond the marker.
// The other errands end with a look at the tape, which may put it right. These leave no command in between.
import { type Arbitrary, array, constant, constantFrom, oneof, record, tuple } from 'fast-check';
import { unusualBlocks } from '../../suite/sequences/routines/bulk';
import { inLockstep } from '../../suite/sequences/routines/rewrites';
import type { Rulebook } from '../../suite/sequences/rules';
import { Code, MARK, type Shape, WRITE_TYPE } from '../../suite/sequences/sequence';
import { motionCommands, VARIED_TAPE } from '../../suite/sequences/triples';
import { crossingMarker, type Errand, weighted } from './errands';

/** Mostly those that pass data through a buffer. */
function commands(rulebook: Rulebook): Arbitrary<Code> {
  const transfers = constantFrom(Code.write, Code.read, Code.readBackward);
  return weighted<Code>([3, transfers], [1, constantFrom(...motionCommands(rulebook))]);
}

/** Two units, which take turns at nearly every command. */
export function alternating(blocks: Arbitrary<Shape>, rulebook: Rulebook): Arbitrary<Errand[]> {
  const changes = constantFrom(true, true, true, false);
  const turns = array(tuple(changes, commands(rulebook), blocks), { minLength: 140, maxLength: 160 });
  const together = array(commands(rulebook), { minLength: 8, maxLength: 12 });
  return tuple(together, turns).map(([codes, list]) => [
    (composer) => inLockstep(composer, [Code.read, ...codes]),
    (composer) => {
      for (const unit of [0, 1]) {
        composer.on(unit).load(VARIED_TAPE);
        composer.spaceTo(VARIED_TAPE.length - 2);
      }
      for (const [change, code, block] of list)
        composer.on(change ? 1 - composer.unit : composer.unit).issue(code, { block });
    },
  ]);
}

/** One tape after another, each with a first command, a look, and perhaps a last command. */
export function remounting(blocks: Arbitrary<Shape>, rulebook: Rulebook): Arbitrary<Errand[]> {
  const records = array(weighted<Shape | typeof MARK>([4, blocks], [1, constant(MARK)]), {
    minLength: 4,
    maxLength: 6,
  });
  const arrival = weighted<{ writeProtected: boolean; first: Code }>(
    [2, record({ writeProtected: constant(false), first: commands(rulebook) })],
    [1, record({ writeProtected: constant(true), first: constantFrom(...WRITE_TYPE) })],
  );
  const visit = tuple(records, arrival, commands(rulebook), constantFrom(true, false, false));
  return array(visit, { minLength: 30, maxLength: 35 }).map((visits) =>
    visits.map(([held, { writeProtected, first }, last, leavesAtOnce]): Errand => (composer) => {
      composer.load(held, { writeProtected });
      composer.issue(first);
      composer.look();
      if (!leavesAtOnce) composer.issue(last);
    }),
  );
}

/** Crosses the end-of-tape marker, and then writes after each of some other commands, as a program does to close a tape. */
export function closingVolume(): Arbitrary<Errand> {
  const writer = constantFrom(Code.write, Code.writeTapeMark, ...WRITE_TYPE);
  const before = oneof(writer, constantFrom(Code.backspaceBlock, Code.backspaceBlock, Code.readBackward, Code.sense));
  const pairs = array(tuple(before, writer), { minLength: 8, maxLength: 10 });
  return tuple(pairs, constantFrom(true, false, false)).map(([list, unusual]) => (composer) => {
    crossingMarker(composer);
    for (const code of list.flat()) composer.issue(code);
    if (unusual) unusualBlocks(composer);
  });
}
