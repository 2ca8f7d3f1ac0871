import type { Errand } from '../../targets/recorded/itinerary';
import { LABEL_BYTES } from '../../targets/s370/test-tape/layout';
import type { Medium } from '../../targets/target';
import { alone, Command, mayWrite } from './commands';
import { checking, REWIND, SENSE, type Task } from './mounting';
import type { Tenure } from './tenures';

/** Unloads the changer, and waits for its next tape. */
export const CHANGE: readonly Task[] = [
  { program: alone(Command.rewindUnload), change: 'unload' },
  { program: SENSE, change: 'await' },
  { program: SENSE, change: 'settle' },
];

/**
 * When a changer's tape is checked. A scenario that changes tapes asks what the drive does first with the new one, and
 * a check beforehand would do that in its place. So the check is put off where it can be, but no tape is ever written
 * on until its first block has been looked at for a label.
 *
 * - `before`: before the scenario uses it.
 * - `by its own Read`: the scenario begins by reading the first block, and only the label is checked, on that.
 * - `after`: by an audit, when the scenario is over.
 * - `never`: it is only read, and has been unloaded again by then.
 */
export type Checked = 'before' | 'by its own Read' | 'after' | 'never';

export function whenChecked(tenure: Tenure, staysMounted: boolean): Checked {
  const { midway, commands, medium } = tenure;
  if (commands.size === 0) return 'never';
  if (mayWrite(commands)) return midway && beginsWithRead(tenure) ? 'by its own Read' : 'before';
  if (staysMounted) return 'after';
  return !midway || (medium?.writeProtected && commands.has(Command.sense)) ? 'before' : 'never';
}

/** Checks a changer's tape, and stops the program if it is a labelled volume. */
export function vetting(medium: Medium, tenure: Tenure, when: Checked): Task[] {
  const [read, ...rest] = checking(medium, tenure);
  if (!read?.finds) throw new Error("a changer's tape cannot begin with a block that is too long to be checked");
  // A Rewind first would mend a drive that has kept its place from the last tape. As it is, the Read goes wrong.
  const rewinds = when === 'after' || !tenure.midway;
  return [...(rewinds ? [REWIND] : []), { ...read, guard: guardOf(medium) }, ...rest];
}

export function guardOf({ records: [first] }: Medium): Errand['guard'] {
  return { firstBlock: first && 'data' in first ? first.data.subarray(0, LABEL_BYTES) : undefined };
}

function beginsWithRead({ firstProgram: [ccw, ...chained] = [] }: Tenure): boolean {
  return ccw?.command === Command.read && ccw.count >= LABEL_BYTES && !ccw.skip && !ccw.idaws && chained.length === 0;
}
