import {
  assignedElsewhere,
  type Check,
  commandReject,
  driveNotOnline,
  fileProtected,
  locateUnsuccessful,
  logOverflow,
  physicalEndOfTape,
} from './checks';
import type { Chain, Command } from './command';
import type { Drive } from './drive/drive';

/** Why a command gets unit check in its initial status, if it does. */
export function refusal(command: Command, drive: Drive, chain: Chain): Check | undefined {
  const admitted = drive.assignment.admits(chain.path) || chain.temporarilyUnassigned;
  if (isOutOfSequence(command, chain)) return commandReject;
  if (!admitted && !command.bypassesAssignment) return assignedElsewhere;
  return (admitted ? deferredCheck(command, drive) : undefined) ?? driveRefusal(command, drive);
}

function isOutOfSequence(command: Command, { previous, supervisorInhibited }: Chain): boolean {
  if (command.supervisor && supervisorInhibited) return true;
  if (previous && (command.alone || previous.alone)) return true;
  return command.chainedFrom !== undefined && command.chainedFrom !== previous;
}

/**
 * The deferred unit check that a command gets, if any. An error goes before an overflow of the buffered log (Chapter 3),
 * and neither is presented while the sense data of an earlier unit check is still to be fetched.
 */
function deferredCheck({ deferredChecks }: Command, { allegiance, log }: Drive): Check | undefined {
  if (deferredChecks === 'none' || allegiance.isContingent) return undefined;
  const error = deferredChecks === 'log overflow only' ? undefined : allegiance.takeDeferred();
  return error ?? (log.isFull && deferredChecks !== 'all but log overflow' ? logOverflow : undefined);
}

function driveRefusal(command: Command, drive: Drive): Check | undefined {
  const { transport } = drive;
  if (command.needs === 'online' && !transport.online) return driveNotOnline;
  if (command.needs === 'ready' && !transport.ready) return transport.whyNotReady;
  if (command.type === 'write' && transport.fileProtected) return fileProtected;
  if (command.forward && transport.atPhysicalEnd) return physicalEndOfTape;
  if (!command.buffer || !drive.expectsWrite) return undefined;
  drive.expectsWrite = false;
  return command.type === 'read' ? locateUnsuccessful : undefined;
}
