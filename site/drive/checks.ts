/** Puts the model's answer to the latest action into checks, so that an exported scenario holds an emulator to it. */

import { SENSE_FORMATS } from '#sense-formats';
import { explain, isUnused } from '../../analysis/sense/explain';
import { classOf } from '../../model/channel/ccw';
import { UnitStatus } from '../../model/channel/status';
import type { Observation } from '../../step_definitions/support/observation';
import { OperatingSystem } from '../../step_definitions/support/operating-system';
import { InputStorage } from '../../step_definitions/support/storage';
import type { TapeWorld } from '../../step_definitions/support/world';
import { hexBytes } from '../../suite/hex';
import { describeStatus } from '../../suite/status-names';
import { dataNotation } from './data-notation';

const { channelEnd, deviceEnd, unitCheck } = UnitStatus;
const POSTED = { normal: 'normal completion', check: 'a check', error: 'an error' };

/** `byJob` if error recovery ran the program. */
export function checksOfLatest(world: TapeWorld, byJob: boolean): string[] {
  const { latest, blocks } = world;
  if (!byJob) return [...statusChecks(latest), ...dataChecks(world), ...senseChecks(world)];
  const { posted, data } = world.note(OperatingSystem).completion;
  const received = posted === 'normal' && isRead(latest) && dataNotation(data, blocks);
  return [
    `${POSTED[posted]} is posted`,
    ...(latest.trouble ? statusChecks(latest) : []),
    ...(received ? [`the job receives ${received}`] : []),
  ];
}

/** The trouble alone, if there was any: which status comes with it is seldom the point. */
export function statusChecks({ conditionCode, status, program, trouble }: Observation): string[] {
  if ((conditionCode ?? 0) > 1) return [`the condition code is ${conditionCode}`];
  if (!trouble && status.unitStatus & deviceEnd && program.length > 0)
    return [`the ${program.length > 1 ? 'program' : 'command'} ends normally`];
  const shown = trouble ? { ...status, unitStatus: status.unitStatus & ~(channelEnd | deviceEnd) } : status;
  if (shown.unitStatus || shown.channelStatus)
    return describeStatus(shown)
      .split(' + ')
      .map((name) => `${name} is presented`);
  return conditionCode === undefined ? [] : [`the condition code is ${conditionCode}`];
}

function isRead({ command }: Observation): boolean {
  return command !== undefined && ['read', 'read backward'].includes(classOf(command));
}

function dataChecks({ latest, blocks }: TapeWorld): string[] {
  const { program, storage, ending, status } = latest;
  // The check is of a program's last read, which a broken chain may never have reached.
  if (!isRead(latest) || ending?.ccw !== program.length - 1 || status.unitStatus & unitCheck) return [];
  const stored = InputStorage.ofLastInput(program, storage).stored();
  if (stored.length === 0) return ['no data is read'];
  const notation = dataNotation(stored, blocks);
  return notation ? [`the data read is ${notation}`] : [];
}

/** The bits of bytes 0 and 1 that are on. Later bytes tell of the model and its features, which an emulator may choose. */
function senseChecks({ senseDumps: { current }, device }: TapeWorld): string[] {
  const reading = current && explain(hexBytes(current), SENSE_FORMATS, device.name)[0]?.readings[0];
  return (reading?.named ?? [])
    .filter(({ position, name }) => /^[01]\.\d$/.test(position) && !isUnused({ title: name, type: 'boolean' }))
    .map(({ position, name }) => `sense bit ${position} (${name}) is on`);
}
