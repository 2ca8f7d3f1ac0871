/** CSW bits 32 to 39. */
export const UnitStatus = {
  attention: 0x80,
  statusModifier: 0x40,
  controlUnitEnd: 0x20,
  busy: 0x10,
  channelEnd: 0x08,
  deviceEnd: 0x04,
  unitCheck: 0x02,
  unitException: 0x01,
} as const;

/** CSW bits 40 to 47. */
export const ChannelStatus = {
  programControlledInterruption: 0x80,
  incorrectLength: 0x40,
  programCheck: 0x20,
  protectionCheck: 0x10,
  channelDataCheck: 0x08,
  channelControlCheck: 0x04,
  interfaceControlCheck: 0x02,
  chainingCheck: 0x01,
} as const;

/** What a control unit presents to have the channel issue the current command again, at device end. */
export const COMMAND_RETRY = UnitStatus.channelEnd | UnitStatus.statusModifier | UnitStatus.unitCheck;

export type ConditionCode = 0 | 1 | 2 | 3;

/** A channel status word, and the address that it was stored for. */
export interface Csw {
  readonly path: string;
  readonly unit: number;
  readonly unitStatus: number;
  readonly channelStatus: number;
  /** The index of the last CCW used. Absent, like the residual count, where only status is stored. */
  readonly ccw?: number;
  readonly residual?: number;
  /** Simulated time since the latest Start I/O on the path. */
  readonly microseconds?: number;
}

/** All the unit status that an operation presented, in however many interruptions. */
export function unitStatusOf(csws: readonly Csw[]): number {
  return csws.reduce((status, csw) => status | csw.unitStatus, 0);
}

export function channelStatusOf(csws: readonly Csw[]): number {
  return csws.reduce((status, csw) => status | csw.channelStatus, 0);
}

/** Whether an operation that has presented these CSWs still owes its device end. */
export function owesDeviceEnd(csws: readonly Csw[]): boolean {
  const status = unitStatusOf(csws);
  return (status & UnitStatus.channelEnd) !== 0 && (status & UnitStatus.deviceEnd) === 0;
}
