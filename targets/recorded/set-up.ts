import { initialStorage } from '../../model/channel/ccw';
import { UnitStatus } from '../../model/channel/status';
import type { TapeRecord } from '../../model/media/medium';
import type { Ccw } from '../target';
import type { Answer, Status } from './answer';
import type { Errand } from './itinerary';

const { busy, channelEnd, deviceEnd, unitCheck, unitException } = UnitStatus;
/** All but incorrect length and the program-controlled interruption. */
const CHANNEL_CHECKS = 0x3f;
const INTERVENTION_REQUIRED = 0x40;

/**
 * Why an errand failed to give a scenario its tape, if it did. Writing and reading back cannot tell which of the two
 * went wrong, so this accuses neither.
 */
export function setUpFault(errand: Errand, answer: Answer): string | undefined {
  const { program, finds, tidies, change } = errand;
  if (change && answer.untended) return 'the changer has missed a change of tape';
  if (change === 'await') return isReady(program, answer) ? undefined : 'no tape was mounted on the changer';
  if (tidies || change) return undefined;
  const statuses = answer.ownStatuses;
  const status = statuses.reduce((all, { unitStatus }) => all | unitStatus, 0);
  if (finds === 'nothing')
    return status & (unitCheck | unitException) ? undefined : 'a tape that should be blank is not';
  const checked = statuses.some(({ channelStatus }) => channelStatus & CHANNEL_CHECKS);
  if (checked || status & (busy | unitCheck) || !(status & deviceEnd)) {
    const command = program[statuses[0]?.ccw ?? 0]?.command ?? 0;
    const got = statuses.length > 0 ? `unit status ${hex(status)}` : `condition code ${answer.conditionCode}`;
    return `command ${hex(command)} got ${checked ? 'a channel check' : got}`;
  }
  if (finds && !readsBack(finds, program, answer, Boolean(status & unitException)))
    return 'it did not read back as it should';
  return undefined;
}

/** The statuses of an answer that are not those of its own channel program. */
export function unsolicited({ ownStatuses }: Answer): Status[] {
  const first = ownStatuses.findIndex(({ unitStatus }) => unitStatus & (channelEnd | unitCheck));
  if (first < 0) return ownStatuses;
  const accepted = (ownStatuses[first]?.unitStatus ?? 0) & channelEnd;
  const last = accepted ? ownStatuses.findIndex(({ unitStatus }, at) => at >= first && unitStatus & deviceEnd) : first;
  return ownStatuses.filter((_, at) => at < first || (last >= 0 && at > last));
}

/** Without the device end of a rewind that the tape had to wait for. */
export function sinceRewinding({ statuses, device }: Answer): Status[] {
  const own = statuses.filter((status) => status.device === device);
  const ofRewind = own.length > 1 && own[0]?.unitStatus === deviceEnd && own[0].ccw === undefined ? own[0] : undefined;
  return statuses.filter((status) => status !== ofRewind);
}

/** A unit that ignores Rewind Unload is ready at once too, with the old tape. */
export function showsChange(answers: readonly Answer[]): boolean {
  const [unload, firstSense, lastSense] = [answers[0], answers[1], answers.at(-2)];
  const unloaded = unload?.ownStatuses.some(({ unitStatus }) => unitStatus & unitCheck);
  return unloaded || firstSense !== lastSense || answers.flatMap(unsolicited).length > 0;
}

function isReady(sense: readonly Ccw[], answer: Answer): boolean {
  return !((answer.storageOf(sense)[0]?.data[0] ?? INTERVENTION_REQUIRED) & INTERVENTION_REQUIRED);
}

/** Only the last record can be a tape mark. Each area must hold its block, and beyond that what it held before. */
function readsBack(records: readonly TapeRecord[], program: readonly Ccw[], answer: Answer, marked: boolean): boolean {
  if (marked !== records.some((record) => 'tapeMark' in record)) return false;
  const storage = answer.storageOf(program);
  return records.every((record, index) => {
    const ccw = program[index];
    if (!ccw || !('data' in record)) return true;
    const due = initialStorage(ccw).data;
    due.set(record.data);
    return Buffer.compare(due, storage[index]?.data ?? new Uint8Array()) === 0;
  });
}

function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}
