import type { Ccw, StorageArea } from '../../channel/ccw';
import type { ChannelPort, Outcome } from '../../channel/port';
import { channelStatusOf, UnitStatus, unitStatusOf } from '../../channel/status';
import { input, SENSE } from './commands';

/** How a channel program ended: its CSWs taken together, and the sense data that explains a unit check. */
export interface Ending {
  readonly unit: number;
  /** False if the command could not be started, for want of a control unit that answers and is free. */
  readonly started: boolean;
  readonly command: number;
  /** The index of the last CCW used, and what was left of its count. */
  readonly ccw: number;
  readonly residual: number;
  readonly unitStatus: number;
  readonly channelStatus: number;
  /** Empty without unit check. */
  readonly sense: Uint8Array;
}

/** As much as any of the subsystems has. */
const SENSE_BYTES = 32;
/** One start may find the unit busy, and the next may find its device end. */
const MOST_STARTS = 3;

/** Runs a program once, and after a unit check issues Sense before anything else can clear the data. */
export async function execute(
  port: ChannelPort,
  unit: number,
  program: readonly Ccw[],
): Promise<Ending & { readonly storage: readonly StorageArea[] }> {
  const outcome = await startWhenFree(port, unit, program);
  const csws = outcome.csws.filter((csw) => csw.unit === unit);
  const { ccw = 0, residual = program[0]?.count ?? 0 } = csws.find((csw) => csw.ccw !== undefined) ?? {};
  const unitStatus = unitStatusOf(csws);
  return {
    unit,
    started: outcome.conditionCode <= 1 && !(unitStatus & UnitStatus.busy),
    command: program.findLast((_, index) => index <= ccw && !program[index - 1]?.chainData)?.command ?? 0,
    ccw,
    residual,
    unitStatus,
    channelStatus: channelStatusOf(csws),
    sense: unitStatus & UnitStatus.unitCheck ? await sense(port, unit) : new Uint8Array(),
    storage: outcome.storage,
  };
}

export async function sense(port: ChannelPort, unit: number): Promise<Uint8Array> {
  const { csws, storage } = await startWhenFree(port, unit, [input(SENSE, SENSE_BYTES)]);
  const residual = csws.find((csw) => csw.ccw !== undefined)?.residual ?? SENSE_BYTES;
  return Buffer.concat(storage.map(({ data }) => data)).subarray(0, SENSE_BYTES - residual);
}

export function hasDeviceEnd({ unitStatus }: Ending): boolean {
  return (unitStatus & UnitStatus.deviceEnd) !== 0;
}

export function hasUnitCheck({ unitStatus }: Ending): boolean {
  return (unitStatus & UnitStatus.unitCheck) !== 0;
}

export function senseBit({ sense }: Pick<Ending, 'sense'>, byte: number, bit: number): boolean {
  return ((sense[byte] ?? 0) & (0x80 >> bit)) !== 0;
}

async function startWhenFree(port: ChannelPort, unit: number, program: readonly Ccw[]): Promise<Outcome> {
  let outcome = await port.start(unit, program);
  for (let starts = 1; starts < MOST_STARTS && isBusy(outcome); starts++) {
    // Busy with device end has cleared that device end, and left nothing to wait for.
    if (!(unitStatusOf(outcome.csws) & UnitStatus.deviceEnd)) await port.wait();
    outcome = await port.start(unit, program);
  }
  return outcome;
}

function isBusy({ conditionCode, csws }: Outcome): boolean {
  return conditionCode === 2 || (conditionCode === 1 && (unitStatusOf(csws) & UnitStatus.busy) !== 0);
}
