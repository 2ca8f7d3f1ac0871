import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { Errand, Itinerary, Leg } from '../../targets/recorded/itinerary';
import { sameProgram } from '../../targets/recorded/same-request';
import type { Part } from './casting';
import { Command } from './commands';
import type { Drive } from './drives';
import { MOST_REPEATS, WIPING } from './mounting';
import { Mounts, on } from './mounts';
import type { Identity } from './needs';
import type { Asked } from './rehearsal';

const { unitCheck, unitException } = UnitStatus;
const REWINDS: readonly number[] = [Command.rewind, Command.rewindUnload];
const EARLY_CHANNEL_END = 'early-channel-end';

/** What the tape does for each request of a scenario. */
export function itineraryOf(part: Part, identity: Identity, heededChanges: number): Itinerary {
  const { scenario, requests, tenures } = part;
  const mounts = new Mounts(part, identity, heededChanges);
  const legs: Leg[] = [];
  /** The drives whose latest command, a scenario's or the set-up's, was a rewind. */
  const rewinding = new Set<Drive>();
  let next = 0;
  for (const [index, request] of requests.entries()) {
    if (index < next) continue;
    const tenure = tenures[index];
    if (request.name === 'configure') legs.push({ ...request, errands: [] });
    else if (!tenure) throw new Error(`${scenario.id} has a request for no unit`);
    else if (request.name === 'mount') {
      legs.push(mounts.leg(tenure, request.medium));
      rewinding.add(mounts.stayOf(tenure).drive);
    } else {
      const stay = mounts.stayOf(tenure);
      const loop = tenure.medium?.lengthInches === undefined ? undefined : loopAt(requests, index);
      next = index + (loop?.requests ?? 1);
      const { unit, program, csws } = request;
      const errand = { drive: stay.drive.index, program, repeat: loop?.repeat, guard: mounts.guardFor(stay) };
      stay.errands.push(errand);
      const ofOrder = scenario.level === 'sequencing';
      legs.push({
        name: 'start',
        unit,
        errands: [errand],
        heedsOrder: (ofOrder && csws.length > 1) || scenario.reliesOn.includes(EARLY_CHANNEL_END) || undefined,
        mayFindBusy: rewinding.delete(stay.drive) || undefined,
      });
      // A command that should have been refused may have been taken for a rewind.
      const mayRewind = unitStatusOf(csws) & unitCheck || program.some(({ command }) => REWINDS.includes(command));
      if (mayRewind && !ofOrder) rewinding.add(stay.drive);
    }
  }
  return [...legs, ...mounts.audits()];
}

/** Clears up after the last scenario. */
export function closingItinerary(drives: readonly Drive[]): Itinerary {
  return drives
    .filter(({ made }) => made)
    .map((drive) => ({ name: 'mount', unit: 0, medium: { records: [] }, errands: on(drive, WIPING) }));
}

/**
 * Finds a step that repeats one program to reach the end of a tape. How many it takes depends on the device, so the tape
 * does not copy the model's count. It repeats the program until the status at which the model stopped.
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
