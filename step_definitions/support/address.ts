import type { Address } from '../../targets/target';

/** Where a step acts unless it says otherwise. */
export const HOME: Address = { path: 'A', unit: 0 };

/** Nothing for the usual address. */
export function describeAddress({ path, unit }: Address): string {
  return `${path === HOME.path ? '' : ` on path ${path}`}${unit === HOME.unit ? '' : ` to unit ${unit}`}`;
}
