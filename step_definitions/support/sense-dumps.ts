import type { Ccw, Outcome } from '../../targets/target';

export const SENSE = 0x04;
const READ_BUFFERED_LOG = 0x24;

/** More than any of the devices has, so that the device decides the length. */
export const WHOLE_SENSE_BYTES = 40;

/** The sense data that a scenario has fetched. */
export class SenseDumps {
  /** Valid until the next request, since a second Sense may tell another story. */
  current: Uint8Array | undefined;

  outdate(): void {
    this.current = undefined;
  }

  /** Keeps the data of a channel program that ended in Sense, or in the 3480's Read Buffered Log. */
  collect(program: readonly Ccw[], { csws, storage }: Outcome): void {
    const { ccw = -1, residual = 0 } = csws.find((csw) => csw.ccw !== undefined) ?? {};
    const area = storage[ccw]?.data;
    if (![SENSE, READ_BUFFERED_LOG].includes(program[ccw]?.command ?? 0) || !area || residual >= area.length) return;
    this.current = area.subarray(0, area.length - residual);
  }
}
