import { TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import { hexByte } from '../../suite/hex';
import type { Observation } from './observation';

/** What a scenario has leaned on to reach its subject and to see it. Commands go by their codes, in hexadecimal. */
export interface MeansUsed {
  /** Commands issued by `Given` steps. */
  readonly setUp: readonly string[];
  /** The `earlier` commands of a check at the very end. */
  readonly earlier: readonly string[];
  /** Behaviour that a step needed, by the name that a scenario vouches for it under. */
  readonly named: readonly string[];
  /** Behaviour for want of which a check could not be made, likewise by name. */
  readonly lacked: readonly string[];
}

/** What had gone before a failed check, and so might account for it. */
export interface Antecedents {
  /** Commands whose effect a later command may have met: all but the one that the latest action ended at. */
  readonly earlier: readonly string[];
  /** Each command that a channel program ended at, with the symptom of its answer. */
  readonly answers: readonly string[];
}

export function answerKey(command: string, symptom: string): string {
  return `${command}: ${symptom}`;
}

export class Means {
  private readonly setUp = new Set<string>();
  private readonly earlier = new Set<string>();
  private readonly answers = new Set<string>();
  private readonly named = new Set<string>();
  private readonly lacked = new Set<string>();
  private latest: string | undefined;
  /** As they were before the first look that followed the latest action. */
  private beforeLooking: Antecedents | undefined;

  noteProgram({ program, ending, command, symptom }: Observation, kind: 'set-up' | 'action' | 'look'): void {
    this.beforeLooking = kind === 'look' ? this.ofAction : undefined;
    if (command === undefined) return;
    const commands = program
      .slice(0, (ending?.ccw ?? 0) + 1)
      .filter((ccw, index) => ccw.command !== TRANSFER_IN_CHANNEL && !program[index - 1]?.chainData)
      .map((ccw) => hexByte(ccw.command));
    this.answers.add(answerKey(hexByte(command), symptom));
    if (kind === 'set-up') for (const each of commands) this.setUp.add(each);
    if (kind !== 'look') {
      if (this.latest) this.earlier.add(this.latest);
      this.latest = commands.pop();
    }
    for (const each of commands) this.earlier.add(each);
  }

  relyOn(name: string): void {
    this.named.add(name);
  }

  lack(name: string): void {
    this.lacked.add(name);
  }

  get soFar(): Antecedents {
    return { earlier: [...this.earlier], answers: [...this.answers] };
  }

  /** What a check looks with afterwards cannot account for the way in which the action ended. */
  get ofAction(): Antecedents {
    return this.beforeLooking ?? this.soFar;
  }

  get used(): MeansUsed {
    return { setUp: [...this.setUp], earlier: [...this.earlier], named: [...this.named], lacked: [...this.lacked] };
  }
}
