import { BACKSPACE_BLOCK, chained, ERASE_GAP, REWIND, WRITE, WRITE_TAPE_MARK } from '../commands';
import { record } from '../host';
import { type Ending, execute, hasUnitCheck, sense } from '../io';
import { check } from './checking-order';
import type { Action, Incident } from './incident';

const LOOP_WRITE_TO_READ = 0x8b;
const WRITE_RETRIES = 15;
const ERASE_GAP_RETRIES = 3;

/** Action VI (data check on a write): each retry erases the bad spot and writes further on. */
export const recoverWrite: Action = async (incident, failure, retries) => {
  if (retries === WRITE_RETRIES) return undefined;
  await incident.move(BACKSPACE_BLOCK);
  await incident.move(ERASE_GAP);
  return rewrite(incident, failure, retries);
};

/**
 * Action VIII (data check on a control command). A space command is not reissued, since it would pass a second block.
 * Nor is Loop Write-to-Read, whose code makes it a control command.
 */
export const recoverControl: Action = async (incident, failure, retries) => {
  if (failure.command === WRITE_TAPE_MARK && incident.procedures.rewritesTapeMarks) {
    return recoverWrite(incident, failure, retries);
  }
  return failure.command === ERASE_GAP && retries < ERASE_GAP_RETRIES ? incident.reissue() : undefined;
};

/** Action XIV (identification burst check): the burst belongs at load point, so each retry starts from there. */
export const recoverIdBurst: Action = async (incident, failure, retries) => {
  if (retries === WRITE_RETRIES) return undefined;
  await incident.move(REWIND);
  return rewrite(incident, failure, retries);
};

/** Before the last retry of a Write, Loop Write-to-Read shows the service representative if the circuits are to blame. */
async function rewrite(incident: Incident, failure: Ending, retries: number): Promise<Ending> {
  if (failure.command !== WRITE || retries < WRITE_RETRIES - 1) return incident.reissue();
  record(incident.host, 'temporary OBR', await loopWriteToRead(incident, failure.unit));
  const ending = await incident.reissue();
  if (check(ending)) record(incident.host, 'permanent OBR', ending);
  else record(incident.host, 'temporary OBR', failure);
  return ending;
}

async function loopWriteToRead({ host, modeSet, group: [{ ccw }] }: Incident, unit: number): Promise<Ending> {
  const loop = { command: LOOP_WRITE_TO_READ, count: ccw.count, data: ccw.data, suppressLength: true };
  const ending = await execute(host.port, unit, [...modeSet.map(chained), loop]);
  return hasUnitCheck(ending) ? ending : { ...ending, sense: await sense(host.port, unit) };
}
