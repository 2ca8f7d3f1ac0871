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
 * Why an errand failed to give a scenario its tape, if it did. The log cannot tell a wrong mount from a device that
 * makes the right tape seem wrong, nor a bad Write from a bad Read, so this accuses none of them.
 */
export function setUpFault(errand: Errand, answers: readonly Answer[]): string | undefined {
  const { program, finds, tidies, change, onlyIf, repeat } = errand;
  const answer = answers.at(-1);
  if (!answer || tidies) return undefined;
  const { unitName: unit, unitStatus } = answer;
  if (change && answer.untended) return `the changer, unit ${unit}, has missed a change of tape`;
  if (change === 'await' && !isReady(program, answer)) return `no tape was mounted on the changer, unit ${unit}`;
  if (change) return undefined;
  if (repeat) return endlessTape(errand, answers);
  if (onlyIf === 'writable' && !(unitStatus & unitCheck))
    return `the tape on unit ${unit} is not file-protected: Sense says so, and it can be erased`;
  if (onlyIf === 'protected' && unitStatus & unitCheck)
    return `the tape on unit ${unit} is file-protected, and should not be: Sense says so, and it cannot be erased`;
  if (onlyIf) return undefined;
  if (finds === 'nothing')
    return unitStatus & (unitCheck | unitException) ? undefined : `the tape on unit ${unit} is not blank`;
  const trouble = troubleOf(program, answer);
  if (!finds) return trouble && `on unit ${unit}, ${trouble}`;
  if (!trouble && readsBack(finds, program, answer)) return undefined;
  return `the tape on unit ${unit} did not read back as it should${trouble ? ` (${trouble})` : ''}`;
}

/** A short tape has a marker or an end, and a device that shows neither is writing on some other tape. */
export function endlessTape({ repeat }: Errand, answers: readonly Answer[]): string | undefined {
  const [first] = answers;
  if (!first || !repeat || answers.length < repeat.times) return undefined;
  if (answers.some(({ unitStatus }) => unitStatus & (unitCheck | unitException))) return undefined;
  return `the tape on unit ${first.unitName} is not short: ${repeat.times} blocks met neither its marker nor its end`;
}

function troubleOf(program: readonly Ccw[], answer: Answer): string | undefined {
  const { ownStatuses, unitStatus, conditionCode } = answer;
  const command = `command ${hex(program[ownStatuses[0]?.ccw ?? 0]?.command ?? 0)}`;
  if (ownStatuses.length === 0) return `${command} got condition code ${conditionCode}`;
  if (ownStatuses.some(({ channelStatus }) => channelStatus & CHANNEL_CHECKS)) return `${command} got a channel check`;
  const endedWell = unitStatus & deviceEnd && !(unitStatus & (busy | unitCheck));
  return endedWell ? undefined : `${command} got unit status ${hex(unitStatus)}`;
}

/** The statuses of an answer that are not those of its own channel program. */
export function unsolicited({ ownStatuses }: Answer): readonly Status[] {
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
  const unloaded = Boolean(unload && unload.unitStatus & unitCheck);
  return unloaded || firstSense !== lastSense || answers.flatMap(unsolicited).length > 0;
}

function isReady(sense: readonly Ccw[], answer: Answer): boolean {
  return !((answer.storageOf(sense)[0]?.data[0] ?? INTERVENTION_REQUIRED) & INTERVENTION_REQUIRED);
}

/** Only the last record can be a tape mark. Each area must hold its block, and beyond that what it held before. */
function readsBack(records: readonly TapeRecord[], program: readonly Ccw[], answer: Answer): boolean {
  if (Boolean(answer.unitStatus & unitException) !== records.some((record) => 'tapeMark' in record)) return false;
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
