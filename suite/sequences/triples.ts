import { AbstractTape } from './abstract-tape';
import { type Block, BlockNames } from './blocks';
import { COMMANDS } from './commands';
import type { Rulebook } from './rules';
import { Code, type Command, MARK, type Mount, USUAL_BLOCK } from './sequence';

/** Files of one, two and no blocks, each block of another length, since an image finds its way back by lengths. */
export const VARIED_TAPE: Mount['records'] = [80, 133, MARK, 300, 24, MARK, MARK, 1001, MARK, 57, 4000].map((each) =>
  typeof each === 'number' ? { lengthBytes: each } : MARK,
);

/** The commands that move data or tape. */
export function motionCommands({ rules }: Rulebook): Code[] {
  return [
    ...[Code.read, Code.readBackward, Code.forwardSpaceBlock, Code.backspaceBlock],
    ...[Code.forwardSpaceFile, Code.backspaceFile, Code.rewind, Code.write, Code.writeTapeMark, Code.eraseGap],
    ...(rules.locateBlock ? [Code.locateBlock] : []),
  ];
}

/** A read can be judged wherever the same spacing can, which costs less to find out. */
const SPACING: Readonly<Partial<Record<Code, Code>>> = {
  [Code.read]: Code.forwardSpaceBlock,
  [Code.readBackward]: Code.backspaceBlock,
};
const ANY_BLOCK: Block = { ...USUAL_BLOCK, data: [] };

/** Whether each of these commands could be judged in turn, from this place on this tape. */
export function canFollow(
  commands: readonly Omit<Command, 'unit'>[],
  records: Mount['records'],
  head: number,
  { rules }: Rulebook,
): boolean {
  const tape = new AbstractTape(records.map((record) => (record === MARK ? MARK : ANY_BLOCK)));
  const situation = { tape, rules, names: new BlockNames() };
  tape.moveTo(head);
  return commands.every(({ code, position }) => {
    const ruling = COMMANDS[SPACING[code] ?? code]({ unit: 0, code, position }, situation);
    ruling?.move?.();
    return ruling !== undefined;
  });
}

/** Every ordering of so many commands that can be judged somewhere: none goes forward from a fresh write. */
export function orderings(length: number, rulebook: Rulebook): Code[][] {
  if (length === 0) return [[]];
  return orderings(length - 1, rulebook)
    .flatMap((before) => motionCommands(rulebook).map((code) => [...before, code]))
    .filter((codes) => {
      const commands = codes.map((code) => ({ code }));
      return VARIED_TAPE.some((_, head) => canFollow(commands, VARIED_TAPE, head, rulebook));
    });
}
