import { TRANSFER_IN_CHANNEL } from '../../model/channel/ccw';
import { hexByte } from '../../suite/hex';
import type { Observation } from './observation';

/** What a scenario has leaned on to reach its subject and to see it. Commands go by their codes, in hexadecimal. */
export interface MeansUsed {
  /** Commands issued by `Given` steps. */
  readonly setUp: readonly string[];
  /** Commands whose effect a later command may have met: all but those that the latest action ended at. */
  readonly earlier: readonly string[];
  /** Each command that a channel program ended at, with the symptom of its answer. */
  readonly answers: readonly string[];
  /** Behaviour that a step needed, by the name that a scenario vouches for it under. */
  readonly named: readonly string[];
}

export function answerKey(command: string, symptom: string): string {
  return `${command}: ${symptom}`;
}

export class Means {
  private readonly setUp = new Set<string>();
  private readonly earlier = new Set<string>();
  private readonly answers = new Set<string>();
  private readonly named = new Set<string>();
  private latest: string | undefined;

  noteProgram({ program, ending, command, symptom }: Observation, kind: 'set-up' | 'action' | 'look'): void {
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

  get used(): MeansUsed {
    const { setUp, earlier, answers, named } = this;
    return { setUp: [...setUp], earlier: [...earlier], answers: [...answers], named: [...named] };
  }
}
