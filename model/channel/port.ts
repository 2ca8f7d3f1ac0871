import type { Ccw, StorageArea } from './ccw';
import type { ConditionCode, Csw } from './status';

/** What came of a Start I/O. */
export interface Outcome {
  readonly conditionCode: ConditionCode;
  /** Every CSW in order, beginning with the one that condition code 1 stores. */
  readonly csws: readonly Csw[];
  /** The storage area of each CCW, whole, as the operation left it. */
  readonly storage: readonly StorageArea[];
}

/** All that host software knows of the hardware, so that it runs on the model and on an emulator alike. */
export interface ChannelPort {
  /** Runs a channel program to its end. */
  start(unit: number, program: readonly Ccw[]): Promise<Outcome>;
  /** Takes interruptions until the subsystem is at rest. */
  wait(): Promise<readonly Csw[]>;
}
