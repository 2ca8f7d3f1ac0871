// Routines that catch an emulator trusting what it has learnt of a tape, or forgetting what it has yet to write.
import type { Composer } from '../composer';
import { Code, MARK, type Mount, USUAL_BLOCK } from '../sequence';
import { canFollow } from '../triples';

const LONGER_BLOCK = { lengthBytes: 200 };
const SURVEYED: Mount['records'] = [USUAL_BLOCK, USUAL_BLOCK, MARK, LONGER_BLOCK, MARK, USUAL_BLOCK];

/** All but the first record anew: with the same layout, with the marks later, and with them earlier. */
const REWRITES: readonly Mount['records'][] = [
  SURVEYED.slice(1),
  [USUAL_BLOCK, ...SURVEYED.slice(1)],
  [...SURVEYED.slice(2), LONGER_BLOCK],
];

export interface Resurvey {
  readonly forward: Code;
  readonly backward: Code;
  readonly rewrite: Mount['records'];
}

const FORWARD = [Code.read, Code.forwardSpaceBlock, Code.forwardSpaceFile];
const BACKWARD = [Code.readBackward, Code.backspaceBlock, Code.backspaceFile];

/** Each way forward with each way back, and each of these with each rewrite. */
export const RESURVEYS: readonly Resurvey[] = FORWARD.flatMap((forward, row) =>
  BACKWARD.map((backward, column) => ({
    forward,
    backward,
    rewrite: REWRITES[(row + column) % REWRITES.length] ?? [],
  })),
);

/** Goes over a tape and back, rewrites it, and goes the same ways again. An index or a cache must have followed. */
export function resurveying(composer: Composer, { forward, backward, rewrite }: Resurvey): void {
  const pass = (code: Code): boolean => {
    const passed = composer.issue(code, { chained: true });
    // Spacing by blocks shows its place by the unit exception at each mark.
    if (passed && code === Code.forwardSpaceFile) composer.look();
    return passed;
  };
  composer.load(SURVEYED);
  while (pass(forward));
  while (composer.tape.head > 2) pass(backward);
  composer.spaceTo(1);
  for (const record of rewrite) composer.write(record);
  while (composer.tape.head > 0) pass(backward);
  while (pass(forward));
  composer.look();
}

/** A command that must leave the tape alone after each of these others, and then a look, or a Write and a look. */
export function interrupting(composer: Composer, bystander: Code, others: readonly Code[]): void {
  composer.load(SURVEYED);
  if (!composer.issue(bystander)) return;
  for (const [turn, code] of others.entries()) {
    const { records, head } = composer.tape;
    if (head === 0 || !canFollow([{ code }], records, head, composer.rulebook)) {
      composer.load(SURVEYED);
      composer.spaceTo(4);
    }
    composer.issue(code);
    composer.issue(bystander);
    const writes = composer.tape.head === composer.tape.records.length && turn % 2 === 0;
    if (writes && composer.issue(Code.write, { chained: true })) composer.review(Code.readBackward);
    else composer.look();
  }
}

/** Two tapes of one layout and other data, each command on both: only the unit tells their blocks apart. */
export function inLockstep(composer: Composer, codes: readonly Code[]): void {
  for (const unit of [0, 1]) composer.on(unit).load(SURVEYED);
  for (const code of codes) for (const unit of [0, 1]) composer.on(unit).issue(code);
  for (const unit of [0, 1]) composer.on(unit).verify();
}

/** Data Security Erase from the middle of a tape, straight after this command. What lies behind must be left. */
export function erasingTheRest(composer: Composer, before: Code): void {
  composer.load(SURVEYED);
  composer.spaceTo(before === Code.read ? 1 : 2);
  for (const code of [before, Code.eraseGap]) composer.issue(code);
  composer.issue(Code.dataSecurityErase, { chained: true });
  composer.verify();
}
