import { bits } from '../../sense-bits';
import { commandReject } from '../checks';
import { type Command, type Execution, hex, isZero, normalEnd } from '../command';

const ID_BYTES = 11;

export const setPathGroupId: Command = {
  code: 0xaf,
  argumentLength: 1 + ID_BYTES,
  bypassesAssignment: true,
  alone: true,
  deferredChecks: 'none',
  run(execution) {
    const { drive, path, argument } = execution;
    const [perform, id] = [FUNCTIONS[hex(argument.subarray(0, 1))], argument.subarray(1)];
    if (!perform || isZero(id) || hex(drive.groups.ids.get(path) ?? id) !== hex(id)) return commandReject;
    drive.groups.ids.set(path, id);
    perform(execution);
    return normalEnd;
  },
};

export const sensePathGroupId: Command = {
  code: 0x34,
  bypassesAssignment: true,
  alone: true,
  deferredChecks: 'none',
  run({ drive: { groups, assignment, allegiance }, path, transfer }) {
    const id = groups.ids.get(path);
    const extended = allegiance.extendedTo.has(path);
    const state = bits(
      id !== undefined,
      groups.isGrouped(path),
      assignment.exists && !extended,
      assignment.includes(path) || extended,
    );
    transfer.send(Uint8Array.of(state, ...(id ?? new Uint8Array(ID_BYTES))));
    return normalEnd;
  },
};

/** By function control byte. Multipath mode and the reserved values are rejected. */
const FUNCTIONS: Readonly<Record<string, (execution: Execution) => void>> = {
  '00': establish,
  '20': disband,
  '40': resign,
};

function establish({ drive: { groups, assignment }, path }: Execution): void {
  groups.join(path);
  const group = groups.of(path);
  if (group.some((member) => assignment.includes(member))) assignment.add(group);
}

function disband({ drive: { groups, assignment }, path }: Execution): void {
  const group = groups.of(path);
  assignment.release(group.filter((member) => member !== path));
  for (const member of group) groups.leave(member);
}

function resign({ drive: { groups, assignment }, path }: Execution): void {
  if (groups.of(path).length > 1) assignment.release([path]);
  groups.leave(path);
}
