import type { Ccw, Outcome } from '../../targets/target';

export const SENSE = 0x04;

/** More than any of the devices has, so that the device decides the length. */
export const WHOLE_SENSE_BYTES = 40;

/** The sense data that a scenario has fetched. */
export class SenseDumps {
  /** Valid until the next request, since a second Sense may tell another story. */
  current: Uint8Array | undefined;

  outdate(): void {
    this.current = undefined;
  }

  /** Keeps the data of a channel program that ended in a Sense command. */
  collect(program: readonly Ccw[], { csws, storage }: Outcome): void {
    const { ccw = -1, residual = 0 } = csws.find((csw) => csw.ccw !== undefined) ?? {};
    const area = storage[ccw]?.data;
    if (program[ccw]?.command !== SENSE || !area || residual >= area.length) return;
    this.current = area.subarray(0, area.length - residual);
  }
}
