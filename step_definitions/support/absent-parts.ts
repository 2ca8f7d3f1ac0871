import type { Configuration } from '../../targets/target';
import type { Request } from './trace';

/** The channel may address a unit that is not there. The operator cannot touch one, and it can have no fault. */
const NEED_THEIR_UNIT: readonly Request['name'][] = ['mount', 'operate', 'observe', 'inspect', 'inject'];

/** A request for something that the scenario has not set up is its own mistake, so no target is asked. */
export function refuseAbsentParts(request: Request, configuration: Configuration | undefined): void {
  if (request.name === 'configure') return;
  if (!configuration) throw new Error('no step before this one has set up a subsystem');
  if ('path' in request) requirePath(request.path, configuration);
  if ('unit' in request && NEED_THEIR_UNIT.includes(request.name)) requireUnit(request.unit ?? 0, configuration);
}

export function requirePath(path: string, { paths }: Configuration): void {
  if (!paths.includes(path)) throw new Error(`the subsystem has no path ${path}, only ${paths.join(', ')}`);
}

export function requireUnit(unit: number, { units }: Configuration): void {
  if (unit < units.length) return;
  throw new Error(`the subsystem has no unit ${unit}, only ${units.length > 1 ? `0 to ${units.length - 1}` : '0'}`);
}
