import { REWIND, WRITE } from '../commands';
import { askForIntervention } from '../host';
import { type Ending, hasDeviceEnd, senseBit } from '../io';
import { type ActionName, type Finding, kindOf } from './checking-order';
import type { Action } from './incident';
import { reposition } from './positioning';
import { recoverRead } from './read-recovery';
import { recoverControl, recoverIdBurst, recoverWrite } from './write-recovery';

const TRANSFER_RETRIES = 5;

const awaitOperator: Action = async (incident, failure) => {
  if (isNonexistent(failure)) return undefined;
  return (await askForIntervention(incident.host, ['INTERVENTION REQUIRED'], failure)) ? incident.reissue() : undefined;
};

const recoverBusOut: Action = async (incident, failure, retries) => {
  if (retries === TRANSFER_RETRIES) return undefined;
  if (failure.command === WRITE && hasDeviceEnd(failure)) await reposition(incident, WRITE);
  return incident.reissue();
};

const recoverTransfer: Action = async (incident, failure, retries) => {
  if (retries === TRANSFER_RETRIES) return undefined;
  if (failure.command === WRITE || kindOf(failure.command) === 'read') await reposition(incident, failure.command);
  return incident.reissue();
};

/**
 * Action IX (not capable) retries only if the operator asks. It rewinds first, since a unit identifies the recording
 * only as it leaves load point.
 */
const recoverNotCapable: Action = async (incident, _failure, retries) => {
  if (!incident.repeated || retries > 0) return undefined;
  await incident.move(REWIND);
  return incident.reissue();
};

/** The actions that retry. The others go straight to a terminal action. */
export const RETRYING_ACTIONS: Readonly<Partial<Record<ActionName, Action>>> = {
  III: awaitOperator,
  IV: recoverBusOut,
  V: recoverRead,
  VI: recoverWrite,
  VII: recoverTransfer,
  VIII: recoverControl,
  IX: recoverNotCapable,
  XIV: recoverIdBurst,
};

/** What the operator is told when an action has come to its end. */
export function lastWord({ action, condition }: Finding, failure: Ending): string {
  if (action === 'III') return isNonexistent(failure) ? 'NONEXISTENT TAPE UNIT' : 'TAPE UNIT NOT READY';
  return action === 'XIV' ? `${condition}: PROBABLY A BAD SPOT ON TAPE WHERE THE BURST IS WRITTEN` : condition;
}

function isNonexistent(failure: Ending): boolean {
  return !senseBit(failure, 1, 2);
}
