import type { AbstractTape, Direction } from './abstract-tape';
import type { Block, BlockNames, Data } from './blocks';
import { LARGEST_COUNT, type Rules } from './rules';
import { Code, type Command, MARK } from './sequence';
import type { Area, Check, Condition, Expectation } from './step';
import { idleAreas, readingBlock, readingMark, writing } from './transfers';

export interface Situation {
  readonly tape: AbstractTape<Block>;
  readonly rules: Rules;
  readonly names: BlockNames;
}

/** What a command must answer, and what it then does to the tape. */
export interface Ruling extends Expectation {
  move?(): void;
}

/** Nothing, where the manual does not say what the command does. */
type Rule = (command: Command, situation: Situation) => Ruling | undefined;

/** A control command moves no data, but a CCW may not have a count of zero. */
const NO_DATA: readonly Area[] = [{ count: 1 }];
const [SENSE_BYTES, SENSE_ID_BYTES, BLOCK_ID_BYTES] = [32, 7, 8];
/** Sense byte 2 when no track is in error. */
const NO_TRACK = 0x03;
/** A format byte, and two messages of eight characters. */
const DISPLAY: Data = [{ hex: `00${'C1'.repeat(16)}` }];

export function presents(condition: Condition, requirement: string): Check {
  return { of: 'status', condition, presented: true, requirement };
}

function control(requirement: string | undefined, move?: () => void): Ruling | undefined {
  return requirement === undefined ? undefined : { requirement, areas: NO_DATA, checks: [], traits: [], move };
}

function reachingLoadPoint(areas: readonly Area[], { tape, rules }: Situation, requirement?: string): Ruling {
  const checked = tape.atLoadPoint ? rules.atLoadPoint : rules.intoLoadPoint;
  return {
    requirement: requirement ?? checked,
    areas,
    checks: [presents('unit check', checked)],
    open: ['incorrect length'],
    traits: [tape.atLoadPoint ? 'at load point' : 'into load point'],
    move: () => tape.rewind(),
  };
}

const read =
  (direction: Direction): Rule =>
  (command, situation) => {
    const { tape, rules } = situation;
    const record = tape.next(direction);
    if (!record) return direction < 0 ? reachingLoadPoint(idleAreas(command), situation) : undefined;
    const expectation = record === MARK ? readingMark(command, rules) : readingBlock(command, record, rules);
    return { ...expectation, move: () => tape.moveTo(tape.head + direction) };
  };

const spaceBlock =
  (direction: Direction): Rule =>
  (_, situation) => {
    const { tape, rules } = situation;
    const record = tape.next(direction);
    if (!record) return direction < 0 ? reachingLoadPoint(NO_DATA, situation) : undefined;
    const passing = { areas: NO_DATA, record, move: () => tape.moveTo(tape.head + direction) };
    if (record !== MARK)
      return {
        ...passing,
        requirement:
          (record.lengthBytes > LARGEST_COUNT && rules.spaceLarge) ||
          (direction > 0 ? rules.forwardSpaceBlock : rules.backspaceBlock),
        checks: [],
        traits: [],
      };
    const requirement = rules.spaceTapeMark;
    return { ...passing, requirement, checks: [presents('unit exception', requirement)], traits: [MARK] };
  };

const forwardSpaceFile: Rule = (_, { tape, rules }) => {
  const head = tape.beyondMark(1);
  return head === undefined ? undefined : control(rules.forwardSpaceFile, () => tape.moveTo(head));
};

const backspaceFile: Rule = (_, situation) => {
  const { tape, rules } = situation;
  const head = tape.beyondMark(-1);
  if (head === undefined)
    return reachingLoadPoint(NO_DATA, situation, tape.atLoadPoint ? undefined : rules.backspaceFileToLoadPoint);
  const { backspaceFile: requirement, backspaceFileStop } = rules;
  const checks = (['unit check', 'unit exception'] as const).map((each) => ({
    ...presents(each, requirement),
    presented: false,
  }));
  return { requirement: backspaceFileStop, areas: NO_DATA, checks, traits: [], move: () => tape.moveTo(head) };
};

/** By its logical position alone, since the physical reference has no fixed measure. */
const locateBlock: Rule = ({ position = 0 }, { tape, rules }) => {
  const head = position % tape.records.length;
  const ruling = tape.records.length > 0 ? control(rules.locateBlock, () => tape.moveTo(head)) : undefined;
  return ruling && { ...ruling, areas: [{ count: 4, data: inBytes(head, 4) }] };
};

const readBlockId: Rule = (_, { tape, rules: { readBlockId: requirement } }) => {
  if (requirement === undefined) return undefined;
  const checks: Check[] = [{ of: 'block ID', data: inBytes(tape.head, 3), requirement }];
  return { requirement, areas: [{ count: BLOCK_ID_BYTES }], checks, traits: [] };
};

/** Only the tape is judged. A subsystem may lack the command, and whether it should is a matter for other scenarios. */
function bystander(requirement: string | undefined, areas = NO_DATA): Ruling | undefined {
  const ruling = control(requirement);
  return ruling && { ...ruling, areas, open: ['unit check'] };
}

const modeSet3480: Rule = (_, { rules }) => {
  const ruling = control(rules.modeSet3480);
  return ruling && { ...ruling, areas: [{ count: 1, data: inBytes(0, 1) }] };
};

function inBytes(value: number, bytes: number): Data {
  return [
    {
      hex: value
        .toString(16)
        .toUpperCase()
        .padStart(2 * bytes, '0'),
    },
  ];
}

/** What each command does to a tape that is loaded, may be written on, and has room. */
export const COMMANDS: Readonly<Record<Code, Rule>> = {
  [Code.write]: (command, { tape, rules, names }) => {
    const expectation = writing(command, rules, names);
    return { ...expectation, move: () => tape.write(expectation.record) };
  },
  [Code.writeTapeMark]: (_, { tape, rules }) => control(rules.writeTapeMark, () => tape.write(MARK)),
  [Code.eraseGap]: (_, { tape, rules }) => control(rules.eraseGap, () => tape.write()),
  // The Erase Gap before it has cut the tape short already. Its status is a matter for the scenarios about that.
  [Code.dataSecurityErase]: (_, { rules }) => ({
    requirement: rules.dataSecurityErase,
    areas: NO_DATA,
    checks: [],
    open: ['unit check', 'unit exception'],
    traits: [],
  }),
  [Code.read]: read(1),
  [Code.readBackward]: read(-1),
  [Code.forwardSpaceBlock]: spaceBlock(1),
  [Code.backspaceBlock]: spaceBlock(-1),
  [Code.forwardSpaceFile]: forwardSpaceFile,
  [Code.backspaceFile]: backspaceFile,
  [Code.rewind]: (_, { tape, rules }) => control(rules.rewind, () => tape.rewind()),
  // Its status is a matter for the scenarios about that.
  [Code.rewindUnload]: (_, { rules }) => ({
    requirement: rules.rewindUnload,
    areas: NO_DATA,
    checks: [],
    open: ['unit check'],
    traits: [],
  }),
  [Code.locateBlock]: locateBlock,
  [Code.readBlockId]: readBlockId,
  [Code.synchronize]: (_, { rules }) => control(rules.synchronize),
  [Code.noOperation]: (_, { rules }) => control(rules.noOperation),
  [Code.modeSet1600]: (_, { rules }) => bystander(rules.motionless),
  [Code.modeSet6250]: (_, { rules }) => bystander(rules.motionless),
  [Code.modeSet3480]: modeSet3480,
  [Code.invalid]: (_, { rules }) => bystander(rules.motionless),
  [Code.requestTrackInError]: (_, { rules }) =>
    bystander(rules.requestTrackInError, [{ count: 1, data: inBytes(NO_TRACK, 1) }]),
  [Code.loadDisplay]: (_, { rules }) => bystander(rules.loadDisplay, [{ count: 17, data: DISPLAY }]),
  [Code.senseId]: (_, { rules }) => bystander(rules.senseId, [{ count: SENSE_ID_BYTES }]),
  [Code.sense]: () => ({ areas: [{ count: SENSE_BYTES }], checks: [], traits: [] }),
};
