import type { Failure } from './perform';
import { plan, type Planner, type Screen } from './planner';
import { Code, type Command, isMount, type Sequence } from './sequence';
import { movesOf } from './shrink';
import { shortcutTo } from './simpler';
import { aspectOf } from './step';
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
  for (let culprit = Math.max(1, at - SUSPECTS); culprit < at; culprit++)
    if ((await wrongLooks(moves.slice(0, culprit + 1), unit, trials)) >= 2) return { culprit, harmless: false };

  const excuse: Screen = (step, earlier) =>
    earlier.length === at ? { ...step, excused: [aspectOf(departure)] } : step;
  const afterwards = await wrongLooks(moves.slice(0, at + 1), unit, trials, excuse);
  return { culprit: at, harmless: afterwards === 0 && !trials.spent };
}

/**
 * How many of three looks find the tape wrong. One alone may be the fault of the command that it looks with. None
 * counts that goes wrong in the same way on a tape that was mounted with the right records.
 */
async function wrongLooks(before: Sequence, unit: number, trials: Trials, screen?: Screen): Promise<number> {
  const { rulebook } = trials.bench;
  const state = plan(before, rulebook);
  const last = before.at(-1);
  const spaced = last && !isMount(last) && last.code === Code.forwardSpaceBlock;
  const shortcut = shortcutTo(state, Infinity, spaced ? Code.read : Code.forwardSpaceBlock);
  let wrong = 0;
  for (const look of looksAt(state, unit)) {
    const seen = await trials.perform(plan([...before, ...look], rulebook, screen).steps);
    if (!seen) continue;
    const controlSteps = plan([...shortcut, ...look], rulebook).steps;
    const control = await trials.perform(controlSteps);
    const same =
      control?.departure.symptom === seen.departure.symptom && control.at - shortcut.length === seen.at - before.length;
    if (!same && !trials.spent) wrong++;
  }
  return wrong;
}

/** Forward, backward, and from load point. */
function looksAt({ drives }: Planner, unit: number): Command[][] {
  const drive = drives.get(unit);
  if (!drive || drive.unloaded) return [];
  const { head, records } = drive.tape;
  const times = (count: number, code: Code): Command[] => Array.from({ length: count }, () => ({ unit, code }));
  const ahead = Math.min(LOOK_RECORDS, records.length - head);
  return [
    ahead > 0 ? times(ahead, Code.read) : [...times(1, Code.backspaceBlock), ...times(1, Code.read)],
    times(Math.min(LOOK_RECORDS, head) + 1, Code.readBackward),
    [...times(1, Code.rewind), ...times(records.length, Code.read)],
  ];
}
