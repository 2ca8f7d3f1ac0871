import type { Ccw, StorageArea } from '../../model/channel/ccw';
import { channelStatusOf, type ConditionCode, type Csw, UnitStatus, unitStatusOf } from '../../model/channel/status';
import { CHANNEL_STATUS_NAMES, describeStatus, UNIT_STATUS_NAMES } from '../../suite/status-names';
import type { Address } from '../../targets/target';
import { Mismatch } from './mismatch';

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
    readonly step: string,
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

  refuseTrouble(): void {
    const { step, conditionCode = 0, mentioned } = this;
    if (conditionCode > 1 && !this.conditionCodeMentioned) {
      throw new Mismatch('the instruction was not accepted', {
        step,
        expected: 'condition code 0 or 1',
        actual: `condition code ${conditionCode}`,
      });
    }
    const unmentioned = {
      unitStatus: TROUBLE.unitStatus & ~mentioned.unitStatus,
      channelStatus: TROUBLE.channelStatus & ~mentioned.channelStatus,
    };
    expectStatus(this.status, unmentioned, false, step);
  }
}

/** Fails unless all the given bits are on, or all are off. */
export function expectStatus(actual: Status, bits: Status, on: boolean, step?: string): void {
  const wrong = {
    unitStatus: bits.unitStatus & (on ? ~actual.unitStatus : actual.unitStatus),
    channelStatus: bits.channelStatus & (on ? ~actual.channelStatus : actual.channelStatus),
  };
  if (!wrong.unitStatus && !wrong.channelStatus) return;
  const [byte, label, names] = wrong.unitStatus
    ? (['unitStatus', 'unit status', UNIT_STATUS_NAMES] as const)
    : (['channelStatus', 'channel status', CHANNEL_STATUS_NAMES] as const);
  throw new Mismatch(`${describeStatus(wrong)} ${on ? 'is missing' : 'should not be presented'}`, {
    ...(step && { step }),
    expected: on ? describeStatus(bits) : `no ${describeStatus(wrong)}`,
    actual: describeStatus(actual),
    bits: { label, names, mask: on ? bits[byte] : wrong[byte], expected: on ? bits[byte] : 0, actual: actual[byte] },
  });
}
