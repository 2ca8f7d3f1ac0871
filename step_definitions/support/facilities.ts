import { FACILITIES, type Facility, Unsupported } from '../../targets/target';
import type { TapeWorld } from './world';

/** Without a greeting, Cucumber was started by hand, on the model. */
export function requireFacility({ parameters: { greeting } }: TapeWorld, facility: Facility): void {
  const declared = greeting ? (greeting.facilities ?? []) : FACILITIES;
  if (!declared.includes(facility)) throw new Unsupported(`the target's greeting lacks the facility "${facility}"`);
}
