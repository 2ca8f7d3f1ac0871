import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { Errand, Itinerary, Leg, MountLeg } from '../../targets/recorded/itinerary';
import { sameProgram } from '../../targets/recorded/same-request';
import type { Part } from './casting';
import { alone, Command, LASTING_ON_A_3480 } from './commands';
import type { Drive } from './drives';
import { mounting, type Task, WIPING } from './mounting';
import { type Identity, vouchesForRead } from './needs';
import type { Asked } from './rehearsal';
import { heedsMountStatus } from './tenures';

const { unitCheck, unitException } = UnitStatus;
const REWINDS: readonly number[] = [Command.rewind, Command.rewindUnload];
/** As often as any step tries for the end of a short tape. */
const MOST_REPEATS = 450;

/**
 * What the tape does for each request of a scenario. It adds the scenario's tapes to the changer's. A change of tape
 * whose status is looked at is made `heededChanges` times, and the first status that comes is the one judged.
 */
export function itineraryOf(part: Part, identity: Identity, heededChanges: number): Itinerary {
  const { scenario, requests, tenures, drives } = part;
  const legs: Leg[] = [];
  /** The drives whose latest command, a scenario's or the set-up's, was a rewind. */
  const rewinding = new Set<Drive>();
  let next = 0;
  for (const [index, request] of requests.entries()) {
    if (index < next) continue;
    const tenure = tenures[index];
    const drive = tenure && drives.get(tenure);
    if (request.name === 'configure') legs.push({ ...request, errands: [] });
    else if (!drive) throw new Error(`${scenario.id} has a request for no unit`);
    else if (request.name === 'mount') {
      const first = [...tidying(part, identity), ...(identity.hardware === '3480' ? carriedOver(part, index) : [])];
      legs.push(mountLeg(part, request, drive, first, heededChanges));
      rewinding.add(drive);
    } else {
      const loop = tenure.medium?.lengthInches === undefined ? undefined : loopAt(requests, index);
      next = index + (loop?.requests ?? 1);
      const { unit, program, csws } = request;
      const ofOrder = scenario.level === 'sequencing';
      legs.push({
        name: 'start',
        unit,
        errands: [{ drive: drive.index, program, repeat: loop?.repeat }],
        heedsOrder: (ofOrder && csws.length > 1) || undefined,
        mayFindBusy: rewinding.delete(drive) || undefined,
      });
      // A command that should have been refused may have been taken for a rewind.
      const mayRewind = unitStatusOf(csws) & unitCheck || program.some(({ command }) => REWINDS.includes(command));
      if (mayRewind && !ofOrder) rewinding.add(drive);
    }
  }
  return legs;
}

function mountLeg(
  part: Part,
  request: Extract<Asked, { name: 'mount' }>,
  drive: Drive,
  first: readonly Task[],
  heededChanges: number,
): MountLeg {
  const heedsStatus = drive.role === 'changer' && heedsMountStatus(part);
  const errands: Errand[] = [];
  for (let times = heedsStatus ? heededChanges : 1; times > 0; times--) {
    if (drive.role === 'changer') drive.tapes.push(request.medium);
    errands.push(...on(drive, mounting(drive, request.medium, vouchesForRead(part), errands.length > 0 ? [] : first)));
  }
  return { ...request, errands, ...(heedsStatus && { heedsStatus }) };
}

/** What the scenario has left in a 3480's drive, such as an assignment, where another unit takes over at this mount. */
function carriedOver({ requests, tenures, drives, leavesState }: Part, mount: number): Task[] {
  const tenure = tenures[mount];
  if (!tenure || !leavesState) return [];
  return requests.slice(0, mount).flatMap((request, index) => {
    const earlier = tenures[index];
    if (request.name !== 'start' || earlier?.unit !== tenure.unit || drives.get(earlier) === drives.get(tenure))
      return [];
    const lasts = request.program.some(({ command }) => LASTING_ON_A_3480.includes(command));
    return lasts ? [{ program: request.program, tidies: true }] : [];
  });
}

/** Clears up after the last scenario. */
export function closingItinerary(drives: readonly Drive[]): Itinerary {
  return drives
    .filter(({ made }) => made)
    .map((drive) => ({ name: 'mount', unit: 0, medium: { records: [] }, errands: on(drive, WIPING) }));
}

function on({ index }: Drive, tasks: readonly Task[]): Errand[] {
  return tasks.map((task) => ({ drive: index, ...task }));
}

/** Puts back the density that a reset gives, or clears the counts that vetting the tape has run up. */
function tidying({ leavesState, commands }: Part, { hardware, features }: Identity): Task[] {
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
