import type { Failure } from './perform';
import { plan, type Planner, type Screen } from './planner';
import { Code, type Command, isMount, type Move, type Sequence, WRITE_TYPE } from './sequence';
import { movesOf } from './shrink';
import { shortcutTo } from './simpler';
import { aspectOf, isMountStep, type Step } from './step';
import type { Trials } from './trials';

export interface Blame {
  /** The index of the step that did wrong. */
  readonly culprit: number;
  /** Only its own answer is wrong, and the tape is as it should be afterwards. */
  readonly harmless: boolean;
}

/** How many of the steps before a wrong answer are suspects, and how many records a look goes over. */
const [SUSPECTS, LOOK_RECORDS] = [6, 4];

/** Wrong data may only show an earlier command's fault. So the tape is looked at after each, until it is seen wrong. */
export async function blame({ steps, at, departure }: Failure, trials: Trials): Promise<Blame> {
  const moves = movesOf(steps);
  const unit = moves[at]?.unit ?? 0;
  if (departure.of === 'crash') return { culprit: at, harmless: false };
  const excuses = steps.map((step) => (isMountStep(step) ? undefined : step.excused));
  excuses[at] = [...(excuses[at] ?? []), aspectOf(departure)];
  const looksAfter = (index: number, mostLooks = Infinity): Promise<number> => {
    const excuse: Screen = (step, { length }) => (length <= index ? { ...step, excused: excuses[length] } : step);
    return wrongLooks(moves.slice(0, index + 1), unit, trials, excuse, mostLooks);
  };
  const firstSuspect = Math.max(1, at - SUSPECTS);
  // A write may have spoilt the tape long before, which the look from load point shows.
  const writes = [...moves.keys()].filter((index) => index < firstSuspect && isWriteOn(unit, moves[index]));
  const spoiler = await firstWhere(writes, async (index) => (await looksAfter(index, 1)) > 0);
  if (spoiler !== undefined) return { culprit: spoiler, harmless: false };
  for (let culprit = firstSuspect; culprit < at; culprit++)
    if ((await looksAfter(culprit)) >= 2) return { culprit, harmless: false };
  return { culprit: at, harmless: (await looksAfter(at)) === 0 && !trials.spent };
}

/** Whether a wrong status needs an earlier one that has been excused: the same bug, most likely, showing again. */
export async function isAftermath({ steps, at, departure }: Failure, trials: Trials): Promise<boolean> {
  const isExcused = (step: Step | undefined): boolean =>
    step !== undefined && !isMountStep(step) && Boolean(step.excused?.includes('status'));
  if (departure.of !== 'status' || !steps.slice(0, at).some(isExcused)) return false;
  const unexcused = await trials.perform(plan(movesOf(steps), trials.port.rulebook).steps);
  return unexcused?.departure.of === 'status' && unexcused.at < at && isExcused(steps[unexcused.at]);
}

function isWriteOn(unit: number, move: Move | undefined): boolean {
  return move?.unit === unit && !isMount(move) && WRITE_TYPE.includes(move.code);
}

/** By halving, for a test that stays true once it is. */
async function firstWhere<Item>(
  items: readonly Item[],
  test: (item: Item) => Promise<boolean>,
): Promise<Item | undefined> {
  let [low, high] = [0, items.length];
  // The last comes first, since mostly the test holds for none.
  for (let middle = high - 1; low < high; middle = (low + high) >> 1) {
    if (await test(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return items[low];
}

/**
 * How many of three looks find the tape wrong. One alone may be the fault of the command that it looks with. None
 * counts that goes wrong as soon on a tape that was mounted with the right records, unless a Write makes it go otherwise.
 */
async function wrongLooks(
  before: Sequence,
  unit: number,
  trials: Trials,
  screen: Screen,
  mostLooks: number,
): Promise<number> {
  const { rulebook } = trials.port;
  const state = plan(before, rulebook);
  const last = before.at(-1);
  const suspect = last && !isMount(last) ? last.code : undefined;
  const shortcut = shortcutTo(state, Infinity, suspect === Code.forwardSpaceBlock ? Code.read : Code.forwardSpaceBlock);
  const drive = state.drives.get(unit);
  const wrote = isWriteOn(unit, last) && !drive?.mount.writeProtected;
  let wrong = 0;
  for (const look of looksAt(state, unit, wrote).slice(0, mostLooks)) {
    // A write has done its work if the tape can be written on further, and reads rightly from load point.
    if (wrote && wrong === 0 && look[0]?.code !== Code.write) break;
    const seen = await trials.perform(plan([...before, ...look], rulebook, screen).steps);
    if (!seen) continue;
    const control = await trials.perform(plan([...shortcut, ...look], rulebook).steps);
    const lead = control ? control.at - shortcut.length - (seen.at - before.length) : Infinity;
    const otherwise = lead === 0 && suspect === Code.write && control?.departure.symptom !== seen.departure.symptom;
    if ((lead > 0 || otherwise) && !trials.spent) wrong++;
  }
  return wrong;
}

/** From load point, forward, and backward. */
function looksAt({ drives }: Planner, unit: number, wrote: boolean): Command[][] {
  const drive = drives.get(unit);
  if (!drive || drive.unloaded) return [];
  const { head, records } = drive.tape;
  const times = (count: number, code: Code): Command[] => Array.from({ length: count }, () => ({ unit, code }));
  if (drive.erasedToEnd)
    return [
      [...times(1, Code.rewind), ...times(head, Code.read)],
      [...times(1, Code.rewind), ...times(head, Code.forwardSpaceBlock), ...times(1, Code.readBackward)],
    ];
  const ahead = Math.min(LOOK_RECORDS, records.length - head);
  const further = wrote ? 1 : 0;
  return [
    [...times(further, Code.write), ...times(1, Code.rewind), ...times(records.length + further, Code.read)],
    ahead > 0 ? times(ahead, Code.read) : [...times(1, Code.backspaceBlock), ...times(1, Code.read)],
    times(Math.min(LOOK_RECORDS, head) + 1, Code.readBackward),
  ];
}
