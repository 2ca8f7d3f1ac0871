import type { Address, Presentation } from '../../channel/control-unit';
import { UnitStatus } from '../../channel/status';

/**
 * Where waiting status comes from. While the `ending` of a command that the control carried out is waiting, the control
 * is busy. It is not for the `unit ending` of a unit that worked alone, as in Rewind, nor for the device end of a unit
 * that has become `available`.
 */
type Source = 'ending' | 'unit ending' | 'available' | 'control unit end';

interface Stacked extends Presentation {
  readonly source: Source;
}

/** The status that a control has for its channels, and its notes of who was turned away and must be told. */
export class StatusStack {
  private stacked: Stacked[] = [];
  private toldControlBusy: Address[] = [];
  private primed: Address[] = [];

  get holdsEnding(): boolean {
    return this.stacked.some(({ source }) => source === 'ending');
  }

  /** Whether the program has yet to take the end of something that it began. */
  get owesStatus(): boolean {
    return this.stacked.some(({ source }) => source !== 'available');
  }

  add({ path, unit }: Address, status: number, source: Source): void {
    this.stacked.push({ path, unit, status, source });
    if (status & UnitStatus.deviceEnd) this.primed = this.primed.filter((other) => !isAt(other, path, unit));
  }

  /** The oldest status on a path, or for one unit on it. Control unit end is no unit's. */
  take(path: string, unit?: number): Presentation | undefined {
    return this.takeFirst(
      (entry) => isAt(entry, path, unit) && (unit === undefined || entry.source !== 'control unit end'),
    );
  }

  takeControlUnitEnd(path: string): Presentation | undefined {
    return this.takeFirst((entry) => entry.path === path && entry.source === 'control unit end');
  }

  /** Returns the status for a control that is busy, and notes that control unit end is owed. */
  turnAway(address: Address): number {
    this.toldControlBusy = [...this.toldControlBusy.filter(({ path }) => path !== address.path), address];
    return UnitStatus.statusModifier | UnitStatus.busy;
  }

  controlFreed(): void {
    for (const address of this.toldControlBusy.splice(0))
      this.add(address, UnitStatus.controlUnitEnd, 'control unit end');
  }

  /** Notes that a unit was busy or not ready when it was wanted, and so owes a device end. */
  prime(address: Address): void {
    this.primed.push(address);
  }

  isPrimed(unit: number, path?: string): boolean {
    return this.primed.some((address) => isAt(address, path ?? address.path, unit));
  }

  discard(path: string, unit?: number): void {
    const others = (address: Address): boolean => !isAt(address, path, unit);
    this.stacked = this.stacked.filter(others);
    this.toldControlBusy = this.toldControlBusy.filter(others);
    this.primed = this.primed.filter(others);
  }

  private takeFirst(wanted: (entry: Stacked) => boolean): Presentation | undefined {
    const first = this.stacked.find(wanted);
    this.stacked = this.stacked.filter((entry) => entry !== first);
    return first;
  }
}

/** Without a unit, any on the path will do. */
export function isAt(address: Address, path: string, unit = address.unit): boolean {
  return address.path === path && address.unit === unit;
}
