import type { Ccw, StorageArea } from '../../model/channel/ccw';
import { type ConditionCode, type Csw, owesDeviceEnd } from '../../model/channel/status';
import type { Address } from '../../targets/target';
import type { Exchange, Request } from '../../step_definitions/support/trace';

/** A channel program, with all that came of it over however many requests. */
export interface Execution extends Address {
  readonly name: 'start';
  readonly program: readonly Ccw[];
  /** Absent if the target never answered. */
  readonly conditionCode?: ConditionCode;
  csws: readonly Csw[];
  storage: readonly StorageArea[];
  /** By Halt I/O or a reset, before it had ended. */
  interrupted: boolean;
}

export type Happening = Execution | Exclude<Request, { name: 'start' }>;

/** A scenario's requests in order, with status that came later given to the program that it belongs to. */
export function historyOf(exchanges: readonly Exchange[]): Happening[] {
  const history: Happening[] = [];
  let running: Execution[] = [];
  for (const { request, conditionCode, csws = [], storage = [] } of exchanges) {
    if (request.name === 'start') {
      const own = csws.filter((csw) => isAt(request, csw));
      const { name, path, unit, program } = request;
      const execution = { name, path, unit, program, conditionCode, csws: own, storage, interrupted: false };
      history.push(execution);
      if (conditionCode === 0 || owesDeviceEnd(own))
        running = [...running.filter((earlier) => !isAt(earlier, request)), execution];
    } else {
      history.push(request);
      for (const execution of running) {
        execution.csws = [...execution.csws, ...csws.filter((csw) => isAt(execution, csw))];
        execution.interrupted ||= request.name === 'reset' || request.name === 'halt';
        if (request.name === 'wait') execution.storage = execution === history.findLast(isExecution) ? storage : [];
      }
    }
    running = running.filter(({ csws }) => csws.length === 0 || owesDeviceEnd(csws));
  }
  return history;
}

export function isExecution(happening: Happening): happening is Execution {
  return happening.name === 'start';
}

function isAt(one: Address, other: Address): boolean {
  return one.path === other.path && one.unit === other.unit;
}
