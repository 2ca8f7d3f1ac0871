import type { UnitAddress } from '../../targets/recorded/script';
import type { Medium } from '../../targets/target';

/** The kinds of further unit that a scenario may need. Each has an option of the same name. */
export const ROLES = ['protected', 'short', 'spare', 'changer', 'empty', 'absent'] as const;
export type Role = (typeof ROLES)[number] | 'scratch' | 'standby';

export type Addresses = Readonly<Record<Role, readonly UnitAddress[]>>;

/** What a tenure needs of a unit. */
export interface Want {
  readonly role: Role;
  /** Wants with one key share a unit. Without one, the unit serves this tenure alone. */
  readonly key?: string;
  /** What the user mounts there. */
  readonly supplied?: Medium;
  /** The tape writes the scenario's records itself. */
  readonly made?: boolean;
}

export interface Drive {
  readonly index: number;
  readonly address: UnitAddress;
  readonly role: Role;
  readonly made: boolean;
  /** In the order in which they are mounted. Only the changer has more than one. */
  readonly tapes: Medium[];
}

/** Hands out the units that the user has named. */
export class Drives {
  readonly inUse: Drive[] = [];
  private readonly shared = new Map<string, Drive>();

  constructor(private readonly addresses: Addresses) {}

  /** The roles of which too few units are left. */
  lacking(wants: readonly Want[]): Role[] {
    const keys = new Set(this.shared.keys());
    const roles = wants
      .filter(({ key }) => key === undefined || (!keys.has(key) && keys.add(key)))
      .map(({ role }) => role);
    const needed = (role: Role): number => this.count(role) + roles.filter((each) => each === role).length;
    return [...new Set(roles)].filter((role) => needed(role) > this.addresses[role].length);
  }

  take({ role, key, supplied, made = false }: Want): Drive {
    const shared = key === undefined ? undefined : this.shared.get(key);
    if (shared) return shared;
    const address = this.addresses[role][this.count(role)];
    if (!address) throw new Error(`no ${role} unit is left`);
    const drive = { index: this.inUse.length, address, role, made, tapes: supplied ? [supplied] : [] };
    this.inUse.push(drive);
    if (key !== undefined) this.shared.set(key, drive);
    return drive;
  }

  count(role: Role): number {
    return this.inUse.filter((drive) => drive.role === role).length;
  }
}
