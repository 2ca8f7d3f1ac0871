import type { Configuration } from '../../targets/target';
import type { Request } from './trace';

/** Whether a request asks for something that a real device may lack. Only then is `not-applicable` an answer. */
export function asksForAnOption(request: Request, configured: Configuration | undefined): boolean {
  // A request to an address with no unit counts too, since a real control may have a unit at every address.
  if (request.name === 'start' || request.name === 'test')
    return request.unit >= (configured?.units.length ?? Infinity);
  if (request.name === 'mount') return request.medium.recording !== undefined;
  if (request.name !== 'configure') return false;
  const { settings, units, paths } = request;
  const named = [request, ...units].some(({ model, features }) => model !== undefined || features !== undefined);
  return named || settings !== undefined || units.length !== 1 || paths.length > 1;
}
