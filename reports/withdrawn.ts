import path from 'node:path';
import { PACKAGE_ROOT } from '../schemas/package';
import { readText } from '../suite/files';

export const WITHDRAWN_FILE = path.join(PACKAGE_ROOT, 'reports', 'snapshots', 'withdrawn.json');

/**
 * The IDs that a baseline of the first release may list, and that an unchanged target no longer fails, since the suite
 * or its adapter was at fault or the scenario has moved level. `npm run regenerate` works them out.
 */
export interface Withdrawn {
  /** Those that may pass now. */
  readonly passing: readonly string[];
  /** Those that may be untested or not applicable now. */
  readonly unjudged: readonly string[];
}

export function loadWithdrawn(): Withdrawn {
  return JSON.parse(readText(WITHDRAWN_FILE)) as Withdrawn;
}
