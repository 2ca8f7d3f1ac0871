import type { UnitAddress } from '../../targets/recorded/script';
import { MOST_UNITS } from '../../targets/s370/test-tape/layout';
import type { TestTapeOptions } from './definition';
import { type Addresses, ROLES } from './drives';

/** The log's unit, and those of each role. With `--hercules` the IPL's address is known, and so they all are. */
export function addressesOf(options: TestTapeOptions): { log: UnitAddress; addresses: Addresses } {
  const { hercules: ipl } = options;
  const after = (number: number): UnitAddress =>
    ipl === undefined ? { number, relative: true } : { number: (ipl + number) & 0xffff };
  const named = (units: number | readonly number[] = []): UnitAddress[] => [units].flat().map((number) => ({ number }));
  const [log = after(2)] = named(options.log);
  const [scratch = after(1)] = named(options.scratch);
  const further = [...ROLES, 'standby' as const].map((role) => [role, named(options[role])] as const);
  const addresses = { scratch: [scratch], ...Object.fromEntries(further) };

  const seen = new Set<string>();
  for (const name of [...named(ipl), log, ...Object.values(addresses).flat()].map(nameOf)) {
    if (seen.has(name)) throw new Error(`unit ${name} is named for two purposes`);
    seen.add(name);
  }
  return { log, addresses: addresses as unknown as Addresses };
}

/** More units than any tape could use. Casting with these shows how many a level takes. */
export function endlessAddresses(): Addresses {
  const many = Array.from({ length: MOST_UNITS }, (_, number) => ({ number }));
  const further = { protected: many, short: many, spare: many, changer: many, empty: many, absent: many };
  return { scratch: many, standby: [], ...further };
}

export function nameOf({ number, relative }: UnitAddress): string {
  return relative ? `N+${number}` : number.toString(16).toUpperCase().padStart(3, '0');
}
