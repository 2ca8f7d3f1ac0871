import { type PickleStep, PickleStepType } from '@cucumber/messages';
import type { Objection } from '../../suite/conclusion';
import { hexByte } from '../../suite/hex';
import type { Antecedents, Means } from './means';
import { type Mismatch, Trouble } from './mismatch';
import type { Observation } from './observation';

export interface StepPlace {
  /** From 0, the background included. */
  readonly index: number;
  readonly text: string;
  readonly role: 'set-up' | 'action' | 'check';
}

/** A failed check as the steps saw it, before the runner has worked out what it accuses. */
export interface RawObjection extends Omit<Objection, 'broken'>, Antecedents {
  readonly stepIndex: number;
  /** `look` is a command that a check looks with, such as its Sense. */
  readonly role: StepPlace['role'] | 'look';
  /** The command met trouble that the scenario does not mention. */
  readonly troubled: boolean;
  readonly ofStatus: boolean;
  /** The position of the sense field that was wrong. */
  readonly field?: string;
  readonly accuses?: string;
  /** It is what one would expect after another objection, so it accuses nothing. */
  readonly consequent?: boolean;
}

export function placeOf({ text, type }: PickleStep, index: number): StepPlace {
  const role = type === PickleStepType.CONTEXT ? 'set-up' : type === PickleStepType.OUTCOME ? 'check' : 'action';
  return { index, text, role };
}

/** The failed checks of one scenario. All concern one action, since the scenario goes no further than that. */
export class Objections {
  all: RawObjection[] = [];

  constructor(private readonly means: Means) {}

  get any(): boolean {
    return this.all.length > 0;
  }

  /** `latest` is the action that the step was checking, if there has been one. */
  add(mismatch: Mismatch, place: StepPlace, latest?: Observation, role: RawObjection['role'] = place.role): void {
    // Trouble that a check throws may be that of its own look.
    const ofAction = mismatch.detail.ofStatus && !(mismatch instanceof Trouble);
    this.all.push({
      ...objectionOf(mismatch, place, latest, role),
      ...(ofAction ? this.means.ofAction : this.means.soFar),
    });
  }

  /**
   * Once an action's checks are done, trouble that none of them mentioned comes first: wrong data after a rejected
   * command is not a fault of its own. The trouble is laid to the check of the status that failed, if one did.
   */
  addTrouble(trouble: Trouble, action: StepPlace): void {
    const own = { ...objectionOf(trouble, action, undefined, action.role), ...this.means.ofAction };
    const check = this.all.find(({ ofStatus, role }) => ofStatus && role !== 'look');
    const laid = check ? { ...own, step: check.step, stepIndex: check.stepIndex, role: check.role } : own;
    // Checks may have met this very trouble. The first of them knows what the scenario expected instead.
    const same = this.all.filter(
      ({ troubled, symptom, command }) => troubled && symptom === own.symptom && command === own.command,
    );
    const first = { ...laid, expected: same[0]?.expected ?? own.expected };
    const others = this.all.filter((other) => !same.includes(other));
    this.all = [first, ...others.map((other) => (trouble.spoilsTheRest ? { ...other, consequent: true } : other))];
  }
}

function objectionOf(
  mismatch: Mismatch,
  { index, text }: StepPlace,
  latest: Observation | undefined,
  role: RawObjection['role'],
): Omit<RawObjection, keyof Antecedents> {
  const { ofStatus = false, symptom, ...detail } = mismatch.detail;
  const troubled = mismatch instanceof Trouble;
  const latestCommand = latest?.command === undefined ? undefined : hexByte(latest.command);
  return {
    message: mismatch.message,
    step: text,
    ...detail,
    symptom: symptom ?? (ofStatus ? latest?.symptom : detail.actual) ?? 'none',
    command: troubled ? mismatch.command : (detail.command ?? latestCommand),
    stepIndex: index,
    role,
    troubled,
    ofStatus,
  };
}
