import type { ChannelPort } from '../../channel/port';
import { type Answer, Halt, type Operator } from './halt';
import { type Installation, type Model, MODELS, MOST_UNITS, unitName } from './installation';
import { modesFor, type Recording } from './recording';
import { TapeDrive } from './tape-drive';
import { ErrorStatistics } from './utilities/error-statistics';

export interface Peripherals {
  readonly port: ChannelPort;
  readonly operator: Operator;
  readonly print: (line: string) => void;
}

/** What the programs on one System/3 share: its tape units, its printer and its operator. */
export class System3 {
  readonly model: Model;
  readonly statistics = new ErrorStatistics();
  readonly print: Peripherals['print'];
  private readonly allocated = new Set<number>();

  constructor(
    readonly installation: Installation,
    private readonly peripherals: Peripherals,
  ) {
    this.model = MODELS[installation.model];
    this.print = peripherals.print;
    if (installation.tracks.length > MOST_UNITS) throw new Halt(`System/3 takes at most ${MOST_UNITS} tape units`);
    if (this.model.cardSystem && installation.tracks.includes(7)) {
      throw new Halt(`the ${this.model.title} takes no seven-track unit`);
    }
  }

  drive(unit: number, recording: Recording = {}): TapeDrive {
    const modes = modesFor(this.installation.tracks[unit], recording);
    return new TapeDrive(unit, modes, this.peripherals.port, this.statistics);
  }

  /** Returns only if the operator takes the option that the halt offers. */
  async offer(halt: Halt): Promise<Answer> {
    const answer = await this.peripherals.operator(halt);
    if (answer.option !== halt.option) throw halt;
    return answer;
  }

  /** Begins again for as long as the attempt halts with `retry` and the operator takes it. */
  async retrying<Result>(attempt: () => Result | Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof Halt && error.option === 'retry')) throw error;
        await this.offer(error);
      }
    }
  }

  /** Gives the units to one program level, and returns the way to give them back. */
  allocate(units: readonly number[]): Promise<() => void> {
    return this.retrying(() => {
      const taken = units.find((unit) => this.allocated.has(unit));
      if (taken !== undefined) throw new Halt(`${unitName(taken)} belongs to another program level`, 'retry');
      for (const unit of units) this.allocated.add(unit);
      return () => units.forEach((unit) => this.allocated.delete(unit));
    });
  }
}
