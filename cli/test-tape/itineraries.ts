import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import { hexByte } from '../../suite/hex';
import type { Errand, Itinerary, Leg } from '../../targets/recorded/itinerary';
import { sameProgram } from '../../targets/recorded/same-request';
import type { Part } from './casting';
import { alone, Command } from './commands';
import type { Drive } from './drives';
import { mounting, WIPING } from './mounting';
import type { Identity } from './needs';
import type { Asked } from './rehearsal';
import { heedsMountStatus } from './tenures';

const { unitCheck, unitException } = UnitStatus;
/** As often as any step tries for the end of a short tape. */
const MOST_REPEATS = 450;

/** What the tape does for each request of a scenario. It adds the scenario's tapes to the changer's. */
export function itineraryOf(part: Part, identity: Identity): Itinerary {
  const { scenario, requests, tenures, drives } = part;
  const legs: Leg[] = [];
  let next = 0;
  for (const [index, request] of requests.entries()) {
    if (index < next) continue;
    const tenure = tenures[index];
    const drive = tenure && drives.get(tenure);
    if (request.name === 'configure') legs.push({ ...request, errands: [] });
    else if (!drive) throw new Error(`${scenario.id} has a request for no unit`);
    else if (request.name === 'mount') {
      if (drive.role === 'changer') drive.tapes.push(request.medium);
      const ofRead = scenario.vouchesFor.includes(hexByte(Command.read));
      const errands = on(drive, mounting(drive, request.medium, ofRead, tidying(part, identity)));
      legs.push({
        ...request,
        errands,
        ...(drive.role === 'changer' && heedsMountStatus(part) && { heedsStatus: true }),
      });
    } else {
      const loop = tenure.medium?.lengthInches === undefined ? undefined : loopAt(requests, index);
      next = index + (loop?.requests ?? 1);
      const errand = { drive: drive.index, program: request.program, ...(loop && { repeat: loop.repeat }) };
      const heedsOrder = scenario.level === 'sequencing' && request.csws.length > 1;
      legs.push({ name: 'start', unit: request.unit, errands: [errand], ...(heedsOrder && { heedsOrder }) });
    }
  }
  return legs;
}

/** Clears up after the last scenario. */
export function closingItinerary(drives: readonly Drive[]): Itinerary {
  return drives
    .filter(({ made }) => made)
    .map((drive) => ({ name: 'mount', unit: 0, medium: { records: [] }, errands: on(drive, WIPING) }));
}

function on({ index }: Drive, tasks: readonly Omit<Errand, 'drive'>[]): Errand[] {
  return tasks.map((task) => ({ drive: index, ...task }));
}

/** Puts back the density that a reset gives, or clears the counts that vetting the tape has run up. */
function tidying({ leavesState, commands }: Part, { hardware, features }: Identity): Omit<Errand, 'drive'>[] {
  if (hardware === '3480')
    return commands.has(Command.readBufferedLog) ? [{ program: alone(Command.readBufferedLog, 32), tidies: true }] : [];
  const modeSet = features?.includes('6250-bpi') ? Command.modeSet6250 : Command.modeSet1600;
  return leavesState ? [{ program: alone(modeSet), tidies: true }] : [];
}

/**
 * How often a step repeats a program to reach the end of a tape depends on the device. So where the model's repetitions
 * ended at the first unit check or unit exception, the tape's do too.
 */
function loopAt(requests: readonly Asked[], first: number): { requests: number; repeat: Errand['repeat'] } | undefined {
  const statuses: number[] = [];
  const head = requests[first];
  for (const request of requests.slice(first)) {
    if (head?.name !== 'start' || request.name !== 'start') break;
    if (request.unit !== head.unit || !sameProgram(request.program, head.program)) break;
    statuses.push(unitStatusOf(request.csws));
  }
  for (const untilStatus of [unitCheck, unitCheck | unitException]) {
    const last = statuses.findIndex((status) => status & untilStatus);
    if (last > 0) return { requests: last + 1, repeat: { untilStatus, times: MOST_REPEATS } };
  }
  return undefined;
}
