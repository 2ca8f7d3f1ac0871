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

export interface Status {
  readonly unitStatus: number;
  readonly channelStatus: number;
}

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
    seen: { conditionCode?: ConditionCode; csws: readonly Csw[]; storage?: readonly StorageArea[] },
    readonly program: readonly Ccw[] = [],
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

  /** The condition code if that says it all, and otherwise each CSW's status, in hexadecimal. */
  get symptom(): string {
    if ((this.conditionCode ?? 0) > 1) return `cc ${this.conditionCode}`;
    return `status ${this.csws.map((csw) => hexByte(csw.unitStatus) + hexByte(csw.channelStatus)).join(' ') || 'none'}`;
  }

  /** Whatever is amiss in the answer that no step has mentioned. */
  get trouble(): Trouble | undefined {
    const { conditionCode = 0, mentioned, status, command, symptom } = this;
    const code = command === undefined ? undefined : hexByte(command);
    const action = command === undefined ? 'the action' : `${commandName(command, this.hardware)} (${code})`;
    if (conditionCode > 1 && !this.conditionCodeMentioned) {
      const detail = { expected: 'condition code 0 or 1', actual: `condition code ${conditionCode}`, symptom };
      const why = conditionCode === 2 ? 'the channel is busy' : 'the device is not operational';
      return new Trouble(`${action} was not started: ${why}`, detail, code, true);
    }
    const unexpected = {
      unitStatus: status.unitStatus & TROUBLE.unitStatus & ~mentioned.unitStatus,
      channelStatus: status.channelStatus & TROUBLE.channelStatus & ~mentioned.channelStatus,
    };
    const mismatch = statusMismatch(status, unexpected, false);
    if (!mismatch) return undefined;
    const spoilsTheRest = unexpected.unitStatus !== 0 || unexpected.channelStatus !== ChannelStatus.incorrectLength;
    const message = `${action} got ${describeStatus(unexpected)}`;
    return new Trouble(message, { ...mismatch.detail, symptom }, code, spoilsTheRest);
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
