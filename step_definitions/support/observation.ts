import type { Ccw, StorageArea } from '../../model/channel/ccw';
import {
  ChannelStatus,
  channelStatusOf,
  type ConditionCode,
  type Csw,
  UnitStatus,
  unitStatusOf,
} from '../../model/channel/status';
import { commandName } from '../../suite/command-names';
import { hexByte } from '../../suite/hex';
import { CHANNEL_STATUS_NAMES, describeStatus, UNIT_STATUS_NAMES } from '../../suite/status-names';
import type { Address } from '../../targets/target';
import { LookFailed, Mismatch, Trouble } from './mismatch';
import { commandAt } from './storage';
import type { Request } from './trace';

export interface Status {
  readonly unitStatus: number;
  readonly channelStatus: number;
}

/** What a target's answer has in it. */
export interface Seen {
  readonly conditionCode?: ConditionCode;
  readonly csws: readonly Csw[];
  readonly storage?: readonly StorageArea[];
}

const ACTIONS: Readonly<Partial<Record<Request['name'], string>>> = {
  test: 'Test I/O',
  halt: 'Halt I/O',
  wait: 'the waiting host',
};

const TROUBLE: Status = {
  unitStatus: UnitStatus.busy | UnitStatus.unitCheck | UnitStatus.unitException,
  channelStatus: 0x7f,
};

/** What the host saw of one action. Trouble in it fails the scenario, unless a step mentions that trouble. */
export class Observation {
  readonly conditionCode: ConditionCode | undefined;
  readonly csws: readonly Csw[];
  readonly storage: readonly StorageArea[];
  private mentioned: Status = { unitStatus: 0, channelStatus: 0 };
  private conditionCodeMentioned = false;

  constructor(
    readonly hardware: string,
    readonly address: Address,
    seen: Seen,
    readonly program: readonly Ccw[] = [],
    /** The request that the action ended with. */
    readonly request?: Request,
  ) {
    this.conditionCode = seen.conditionCode;
    this.csws = seen.csws;
    this.storage = seen.storage ?? [];
  }

  /** All the status, in however many interruptions it came. */
  get status(): Status {
    return { unitStatus: unitStatusOf(this.csws), channelStatus: channelStatusOf(this.csws) };
  }

  /** The CSW that tells how far the channel program got. */
  get ending(): Csw | undefined {
    return this.csws.find(({ ccw }) => ccw !== undefined);
  }

  mention({ unitStatus = 0, channelStatus = 0 }: Partial<Status>): void {
    this.mentioned = {
      unitStatus: this.mentioned.unitStatus | unitStatus,
      channelStatus: this.mentioned.channelStatus | channelStatus,
    };
  }

  mentionConditionCode(): void {
    this.conditionCodeMentioned = true;
  }

  /** The command that the channel program ended at, if the action was one. */
  get command(): number | undefined {
    return this.program.length > 0 ? commandAt(this.program, this.ending?.ccw ?? 0) : undefined;
  }

  /** The action's name in a message: `Read Forward (02)`, `Test I/O`. */
  get action(): string {
    const { command, request } = this;
    if (command !== undefined) return `${commandName(command, this.hardware)} (${hexByte(command)})`;
    return (request && ACTIONS[request.name]) ?? 'the action';
  }

  /** The condition code if that says it all, and otherwise each CSW's status, in hexadecimal. */
  get symptom(): string {
    if ((this.conditionCode ?? 0) > 1) return `cc ${this.conditionCode}`;
    return `status ${this.csws.map((csw) => hexByte(csw.unitStatus) + hexByte(csw.channelStatus)).join(' ') || 'none'}`;
  }

  /** Whatever is amiss in the answer that no step has mentioned. */
  get trouble(): Trouble | undefined {
    const { mentioned, status, symptom } = this;
    const notStarted = this.conditionCodeMentioned ? undefined : this.notStarted('condition code 0 or 1');
    if (notStarted) return notStarted;
    const unexpected = {
      unitStatus: status.unitStatus & TROUBLE.unitStatus & ~mentioned.unitStatus,
      channelStatus: status.channelStatus & TROUBLE.channelStatus & ~mentioned.channelStatus,
    };
    const mismatch = statusMismatch(status, unexpected, false);
    if (!mismatch) return undefined;
    const spoilsTheRest = unexpected.unitStatus !== 0 || unexpected.channelStatus !== ChannelStatus.incorrectLength;
    // Status that a Start I/O gets without channel end means that the command was never accepted.
    const refused =
      this.conditionCode === 1 && this.command !== undefined && !(status.unitStatus & UnitStatus.channelEnd);
    const message = `${this.action} ${refused ? 'was refused with' : 'got'} ${describeStatus(unexpected)}`;
    return new Trouble(message, { ...mismatch.detail, symptom }, this.commandCode, spoilsTheRest);
  }

  /** For a check of something that condition code 2 or 3 rules out. It fails with that cause, and not for its own. */
  requireStart(expected: string): void {
    const trouble = this.notStarted(expected);
    if (trouble) throw trouble;
  }

  /** For a check of a channel program, or of its CCW with this number. */
  requireProgram(expected: string, number = 1): void {
    const { length } = this.program;
    if (length === 0) throw new Error('the latest action ran no channel program');
    if (number < 1 || number > length)
      throw new Error(`the channel program has no CCW ${number}, only ${length > 1 ? `1 to ${length}` : '1'}`);
    if (!this.conditionCodeMentioned) this.requireStart(expected);
  }

  refuseTrouble(): void {
    const { trouble } = this;
    if (trouble) throw trouble;
  }

  /** For a command that a step only looks with. Trouble in it says nothing of what the step is about. */
  requireSuccess(): void {
    const { trouble } = this;
    if (trouble) throw new LookFailed(trouble);
  }

  private get commandCode(): string | undefined {
    return this.command === undefined ? undefined : hexByte(this.command);
  }

  private notStarted(expected: string): Trouble | undefined {
    const { conditionCode = 0, symptom } = this;
    if (conditionCode < 2) return undefined;
    const meaning = conditionCode === 2 ? 'the channel or subchannel is busy' : 'the device is not operational';
    const detail = { expected, actual: `condition code ${conditionCode}`, symptom };
    return new Trouble(
      `${this.action} got condition code ${conditionCode}: ${meaning}`,
      detail,
      this.commandCode,
      true,
    );
  }
}

/** Fails unless all the given bits are on, or all are off. */
export function expectStatus(actual: Status, bits: Status, on: boolean): void {
  const mismatch = statusMismatch(actual, bits, on);
  if (mismatch) throw mismatch;
}

function statusMismatch(actual: Status, bits: Status, on: boolean): Mismatch | undefined {
  const wrong = {
    unitStatus: bits.unitStatus & (on ? ~actual.unitStatus : actual.unitStatus),
    channelStatus: bits.channelStatus & (on ? ~actual.channelStatus : actual.channelStatus),
  };
  if (!wrong.unitStatus && !wrong.channelStatus) return undefined;
  const [byte, label, names] = wrong.unitStatus
    ? (['unitStatus', 'unit status', UNIT_STATUS_NAMES] as const)
    : (['channelStatus', 'channel status', CHANNEL_STATUS_NAMES] as const);
  return new Mismatch(`${describeStatus(wrong)} ${on ? 'is missing' : 'should not be presented'}`, {
    ofStatus: true,
    expected: on ? describeStatus(bits) : `no ${describeStatus(wrong)}`,
    actual: describeStatus(actual),
    bits: { label, names, mask: on ? bits[byte] : wrong[byte], expected: on ? bits[byte] : 0, actual: actual[byte] },
  });
}
