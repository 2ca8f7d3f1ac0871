import { commandReject } from '../checks';
import { type Command, type Ending, type Execution, hex, isZero, normalEnd } from '../command';
import type { LoggingScope } from '../drive/drive';

export const assign: Command = {
  code: 0xb7,
  argumentLength: 11,
  needs: 'online',
  supervisor: true,
  deferredChecks: 'none',
  run({ drive: { assignment, groups }, path, argument }) {
    const group = groups.namedBy(argument, path);
    if (group.length === 0) return commandReject;
    assignment.add(group);
    return normalEnd;
  },
};

export const unassign: Command = {
  code: 0xc7,
  argumentLength: 11,
  supervisor: true,
  // A path without the assignment gets command reject from Unassign, and not assigned elsewhere (Unassign, Unit Check).
  bypassesAssignment: true,
  run({ drive: { assignment, groups }, path, chain, argument }) {
    const group = groups.namedBy(argument, path);
    if (!assignment.includes(path) && !chain.temporarilyUnassigned) return commandReject;
    if (!group.some((member) => assignment.includes(member))) return commandReject;
    assignment.release(group);
    return normalEnd;
  },
};

export const controlAccess: Command = {
  code: 0xe3,
  argumentLength: 12,
  supervisor: true,
  bypassesAssignment: true,
  deferredChecks: 'none',
  run(execution) {
    const { argument } = execution;
    return MODES_OF_USE[hex(argument.subarray(0, 1))]?.(execution, argument.subarray(1)) ?? commandReject;
  },
};

const MODES_OF_USE: Readonly<Record<string, (execution: Execution, rest: Uint8Array) => Ending>> = {
  '00': setPassword,
  '01': (execution, parameters) => forceLogging(execution, parameters, true),
  '02': (execution, parameters) => forceLogging(execution, parameters, false),
  '40': generalizedUnassign,
  '80': temporaryUnassignment,
};

/** Which drives Control Access modes 01 and 02 concern, by bytes 1 to 3 of the argument. */
const LOGGING_SCOPES: Readonly<Record<string, LoggingScope>> = { '010200': 'all drives', '020200': 'this drive' };

function setPassword({ drive: { assignment }, path }: Execution, password: Uint8Array): Ending {
  if (isZero(password) || !assignment.includes(path)) return commandReject;
  assignment.password ??= hex(password);
  return assignment.password === hex(password) ? normalEnd : commandReject;
}

function generalizedUnassign({ drive: { assignment, design }, path }: Execution, password: Uint8Array): Ending {
  if (!assignment.includes(path) || (assignment.password && assignment.password !== hex(password)))
    return commandReject;
  assignment.release(design.paths);
  return normalEnd;
}

function temporaryUnassignment({ drive, chain }: Execution, password: Uint8Array): Ending {
  if (drive.assignment.password !== hex(password)) return commandReject;
  chain.temporarilyUnassigned = true;
  return normalEnd;
}

function forceLogging({ drive, drives }: Execution, parameters: Uint8Array, on: boolean): Ending {
  const scope = LOGGING_SCOPES[hex(parameters.subarray(0, 3))];
  if (!scope) return commandReject;
  for (const { forcedLogging } of scope === 'all drives' ? drives : [drive]) {
    if (on) forcedLogging.add(scope);
    else if (scope === 'all drives') forcedLogging.delete(scope);
    else forcedLogging.clear();
  }
  return normalEnd;
}
