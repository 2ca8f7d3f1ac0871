import type { Ccw } from '../../channel/ccw';
import type { ChannelPort } from '../../channel/port';
import { UnitStatus, unitStatusOf } from '../../channel/status';
import { LABEL_BYTES } from '../labels/layouts';
import * as Command from '../recovery/commands';
import type { Completion } from '../recovery/host';
import { ReelRecovery } from '../recovery/reel/reel-recovery';
import { Halt, NotReady, Runaway } from './halt';
import { unitName } from './installation';
import type { Modes } from './recording';
import type { ErrorStatistics } from './utilities/error-statistics';

export const CONTROL_COMMANDS = {
  rewind: Command.REWIND,
  'rewind unload': Command.REWIND_UNLOAD,
  'forward space block': Command.FORWARD_SPACE_BLOCK,
  'forward space file': 0x3f,
  'backspace block': Command.BACKSPACE_BLOCK,
  'backspace file': 0x2f,
  'write tape mark': Command.WRITE_TAPE_MARK,
};

export type Control = keyof typeof CONTROL_COMMANDS;

/** Bits of the 3410's sense byte 1. */
const [READY, LOAD_POINT, FILE_PROTECT] = [0x40, 0x08, 0x02];

/** One tape unit in the modes of one file. All its I/O goes through recovery, and a permanent error halts. */
export class TapeDrive {
  readonly name: string;
  readonly sevenTrack: boolean;
  /** The serial under which errors are counted, once a volume label has been read. */
  serial = '';
  private readonly recovery: ReelRecovery;
  private sawUnitCheck = false;

  constructor(
    readonly unit: number,
    private readonly modes: Modes,
    port: ChannelPort,
    private readonly statistics: ErrorStatistics,
  ) {
    this.name = unitName(unit);
    this.sevenTrack = modes.sevenTrack;
    const start: ChannelPort['start'] = async (...request) => {
      const outcome = await port.start(...request);
      if (unitStatusOf(outcome.csws) & UnitStatus.unitCheck) this.sawUnitCheck = true;
      return outcome;
    };
    // System/3 tells its operator by halts, and keeps counters in place of a log.
    this.recovery = new ReelRecovery({ port: { ...port, start }, address: 0, console() {}, log() {} });
  }

  async requireReady(access: 'input' | 'output'): Promise<void> {
    const sense = await this.senseByte1();
    if (!(sense & READY)) throw new NotReady(this.name, this.unit);
    if (access === 'output' && sense & FILE_PROTECT) {
      throw new Halt(`the reel on ${this.name} has no write-enable ring`, 'retry');
    }
  }

  async isAtLoadPoint(): Promise<boolean> {
    return ((await this.senseByte1()) & LOAD_POINT) !== 0;
  }

  /** Gives nothing for a tape mark, and one byte more than `longestBytes` for a block that is too long. */
  async read(longestBytes: number, command = Command.READ_FORWARD): Promise<Uint8Array | undefined> {
    return blockOf(await this.run('read', this.modes.data, Command.input(command, longestBytes + 1)));
  }

  async readLabel(): Promise<Uint8Array | undefined> {
    return blockOf(await this.run('read', this.modes.labels, Command.input(Command.READ_FORWARD, LABEL_BYTES + 1)));
  }

  /** Like `readLabel`, where there may be data instead. Data in another seven-track mode is no fault of the tape. */
  async probeForLabel(): Promise<Uint8Array | undefined> {
    if (!this.sevenTrack) return this.readLabel();
    const ccw = Command.input(Command.READ_FORWARD, LABEL_BYTES + 1);
    const completion = await this.issue(this.modes.labels, ccw);
    return completion.condition === 'DATA CHECK' ? undefined : blockOf(await this.judge('read', completion));
  }

  /** Returns whether the end-of-tape marker has been reached. */
  async write(block: Uint8Array): Promise<boolean> {
    return hasException(await this.run('write', this.modes.data, Command.output(Command.WRITE, block)));
  }

  async writeLabel(label: Uint8Array): Promise<void> {
    await this.run('write', this.modes.labels, Command.output(Command.WRITE, label));
  }

  /** Returns whether there was unit exception, as there is for spacing a block over a tape mark. */
  async control(name: Control, times = 1): Promise<boolean> {
    let exception = false;
    for (let done = 0; done < times; done++) {
      exception = hasException(await this.run(name, this.modes.data, Command.control(CONTROL_COMMANDS[name])));
    }
    return exception;
  }

  private async senseByte1(): Promise<number> {
    return (await this.recovery.run(this.unit, [Command.input(Command.SENSE, 2)])).data[1] ?? 0;
  }

  private async run(operation: Control | 'read' | 'write', mode: number, ccw: Ccw): Promise<Completion> {
    return this.judge(operation, await this.issue(mode, ccw));
  }

  /** The 3411 keeps one mode for all its units, so each command is chained from a Mode Set of its own. */
  private issue(mode: number, ccw: Ccw): Promise<Completion> {
    this.sawUnitCheck = false;
    return this.recovery.run(this.unit, [Command.chained(Command.control(mode)), ccw]);
  }

  private async judge(operation: Control | 'read' | 'write', completion: Completion): Promise<Completion> {
    // Data converter check (sense bit 0.7) comes with any block whose length is no multiple of three, though the data
    // is good.
    const failed = completion.posted !== 'normal' && completion.condition !== 'DATA CONVERTER CHECK';
    const recovered = completion.posted === 'normal' && this.sawUnitCheck;
    if (operation === 'read' || operation === 'write') {
      this.statistics.count(this, operation, failed ? 'permanent' : recovered ? 'temporary' : undefined);
    }
    if (!failed) return completion;
    const problem = `${this.name} cannot ${operation}: ${completion.condition}`;
    if ((await this.senseByte1()) & READY) throw new Halt(problem);
    throw new Runaway(`${problem}, and it is no longer ready, as after a tape runaway`);
  }
}

function hasException({ unitStatus }: Completion): boolean {
  return (unitStatus & UnitStatus.unitException) !== 0;
}

function blockOf(completion: Completion): Uint8Array | undefined {
  return hasException(completion) ? undefined : completion.data;
}
