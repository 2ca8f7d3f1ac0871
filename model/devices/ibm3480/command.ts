import type { DataTransfer } from '../../channel/control-unit';
import { UnitStatus } from '../../channel/status';
import type { Direction } from '../../media/recording';
import type { Check } from './checks';
import type { Drive } from './drive/drive';

/** A unit check with its reason, or the other status that goes with device end. */
export type Ending = Check | number;

export const normalEnd = 0;
export const unitException = UnitStatus.unitException;
/** With channel end and device end, this has the channel issue the command again at once. */
export const immediateRetry = UnitStatus.statusModifier | UnitStatus.unitCheck;

/** What is left to do after channel end, with the channel disconnected. */
export type Remainder = () => Ending;

/** What the control unit remembers from one command of a channel program to the next. */
export class Chain {
  previous: Command | undefined;
  writeImmediate = false;
  supervisorInhibited = false;
  recoveryInhibited = false;
  temporarilyUnassigned = false;
  /** How often the current block has overrun. */
  overruns = 0;

  constructor(readonly path: string) {}
}

export interface Execution {
  readonly drive: Drive;
  readonly path: string;
  readonly chain: Chain;
  readonly transfer: DataTransfer;
  readonly argument: Uint8Array;
  /** Every address of the subsystem. */
  readonly drives: readonly Drive[];
}

/** What the buffer must be set up for. */
export type BufferUse = 'synchronized' | 'writing' | Direction;

export interface Command {
  readonly code: number;
  /** If absent, the initial status is zero, and the control unit stays connected to the channel. */
  readonly initialStatus?: 'channel end' | 'channel end and device end';
  readonly argumentLength?: number;

  readonly needs?: 'online' | 'ready';
  readonly supervisor?: true;
  readonly bypassesAssignment?: true;
  /** It must be the only command of its channel program. */
  readonly alone?: true;
  readonly chainedFrom?: Command;
  /** Which deferred unit checks it can be given; all, if absent. */
  readonly deferredChecks?: 'none' | 'log overflow only' | 'all but log overflow';
  /**
   * It neither resets the sense data of an earlier unit check, nor frees the drive from the path that got that check.
   */
  readonly keepsSense?: true;

  /** Only tape motion commands have this. Channel command retry holds them until the buffer is set up for that use. */
  readonly buffer?: BufferUse;
  readonly type?: 'read' | 'write';
  /** Refused at the physical end of tape. */
  readonly forward?: true;
  /** Its ending if the drive goes not ready meanwhile. */
  readonly interrupted?: Ending;

  /** A command that does nothing more has none. */
  run?(execution: Execution): Ending | Remainder;
}

export function isZero(bytes: Uint8Array): boolean {
  return bytes.every((byte) => byte === 0);
}

export function hex(bytes: Uint8Array): string {
  return Buffer.from(bytes).toString('hex');
}
