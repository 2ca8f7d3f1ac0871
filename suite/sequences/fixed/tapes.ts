import { Composer } from '../composer';
import { unusualBlocks } from '../routines/bulk';
import { inLockstep } from '../routines/rewrites';
import type { Rulebook } from '../rules';
import { Code, MARK, type Sequence, USUAL_BLOCK, WRITE_TYPE } from '../sequence';
import { motionCommands } from '../triples';

const TAPE = [USUAL_BLOCK, MARK, { lengthBytes: 200 }, { lengthBytes: 33 }, MARK, { lengthBytes: 500 }] as const;
const OTHER_TAPE = [{ lengthBytes: 61 }, { lengthBytes: 700 }, { lengthBytes: 90 }, MARK, USUAL_BLOCK] as const;

/** Each command on one unit, while the other is in the middle of reading or of writing. */
export function* twoUnits(rulebook: Rulebook): Generator<Sequence> {
  const composer = new Composer(rulebook);
  for (const [turn, code] of [...motionCommands(rulebook), Code.rewindUnload].entries()) {
    for (const writing of [false, true]) {
      const [active, idle] = (turn + Number(writing)) % 2 === 0 ? [0, 1] : [1, 0];
      composer.on(idle).load(OTHER_TAPE);
      composer.on(idle).issue(Code.read);
      composer.on(active).load(TAPE);
      composer.on(active).spaceTo(3);
      composer.on(idle).issue(writing ? Code.write : Code.read);
      composer.on(active).issue(code);
      composer.on(idle).issue(writing ? Code.write : Code.readBackward);
      composer.on(idle).verify();
      composer.on(active).look();
    }
  }
  yield composer.sequence;
  yield copying(rulebook);

  const { read, readBackward, write, forwardSpaceFile, backspaceFile } = Code;
  const comparing = new Composer(rulebook);
  inLockstep(comparing, [read, read, readBackward, forwardSpaceFile, read, backspaceFile, write, write, readBackward]);
  yield comparing.sequence;
}

/** From a protected tape to a blank one, a record at a time. */
function copying(rulebook: Rulebook): Sequence {
  const composer = new Composer(rulebook);
  for (const [from, to] of [
    [0, 1],
    [1, 0],
  ] as const) {
    composer.on(to).load([]);
    composer.on(from).load(TAPE, { writeProtected: true });
    for (const record of TAPE) {
      composer.on(from).issue(Code.read);
      composer.on(to).write(record);
    }
    composer.on(to).load(OTHER_TAPE);
    composer.on(from).issue(Code.write);
    composer.on(from).verify();
    composer.on(to).verify();
  }
  return composer.sequence;
}

/** Nothing of one tape, whatever was last done to it, may show on the next. */
export function* remounts(rulebook: Rulebook): Generator<Sequence> {
  const composer = new Composer(rulebook);
  for (const [turn, code] of [...motionCommands(rulebook), Code.rewindUnload].entries()) {
    for (const first of [Code.read, Code.write, turn % 2 === 0 ? Code.backspaceBlock : Code.forwardSpaceFile]) {
      composer.load(TAPE, { writeProtected: first === Code.write && !WRITE_TYPE.includes(code) });
      composer.repeat(3, Code.read);
      composer.issue(code);
      if (code === Code.rewindUnload) composer.issue(first);
      composer.load(OTHER_TAPE);
      composer.issue(first);
      composer.issue(Code.readBlockId);
      if (first === Code.write) composer.verify();
      else composer.look();
    }
  }
  yield composer.sequence;
}

/** A write-type command after each other command, and again, changes neither the tape nor the place. */
export function* protection(rulebook: Rulebook): Generator<Sequence> {
  const composer = new Composer(rulebook);
  composer.load([]);
  composer.issue(Code.write);
  composer.load(TAPE, { writeProtected: true });
  for (const code of [...motionCommands(rulebook), Code.sense]) {
    for (const writer of WRITE_TYPE) {
      composer.spaceTo(3);
      composer.issue(code);
      composer.issue(writer, { chained: writer === Code.writeTapeMark });
      composer.look();
    }
  }
  composer.spaceTo(TAPE.length);
  composer.issue(Code.write);
  composer.verify();
  yield composer.sequence;
}

/** Crosses the marker, turns round beyond it, comes back in each way, and crosses it again; then appends. */
export function* endOfTape(rulebook: Rulebook): Generator<Sequence> {
  const composer = new Composer(rulebook);
  for (const back of [Code.rewind, Code.backspaceBlock, Code.readBackward, Code.backspaceFile]) {
    composer.load([], { short: true });
    for (const record of [USUAL_BLOCK, MARK, USUAL_BLOCK, USUAL_BLOCK]) composer.write(record);
    composer.crossMarker();
    for (const code of [Code.write, Code.sense, Code.writeTapeMark, Code.eraseGap, Code.write, Code.write])
      composer.issue(code);
    for (const code of [Code.backspaceBlock, Code.write, Code.readBackward, Code.read, Code.writeTapeMark])
      composer.issue(code);
    if (back === Code.rewind) {
      composer.verify();
      composer.write(USUAL_BLOCK);
    }
    while (composer.tape.head > 1) composer.issue(back);
    for (const record of [USUAL_BLOCK, MARK, USUAL_BLOCK]) composer.write(record);
    composer.crossMarker();
    if (back === Code.rewind) unusualBlocks(composer);
    composer.write(MARK);
    composer.verify();
  }
  for (const forward of [Code.forwardSpaceFile, Code.forwardSpaceBlock, Code.read, Code.locateBlock]) {
    composer.issue(Code.rewind);
    while (composer.tape.head < 2 && composer.issue(forward, { position: 2 }));
    if (composer.tape.head < 2) continue;
    composer.repeat(2, Code.write);
    composer.crossMarker();
    composer.repeat(2, Code.writeTapeMark);
  }
  composer.load([]);
  composer.write(USUAL_BLOCK);
  composer.verify();
  yield composer.sequence;
}
