import type { Address, Presentation, Selection } from '../../channel/control-unit';
import type { Head } from '../../media/head';
import type { Medium } from '../../media/medium';
import { NoSuchPart, type Subsystem } from '../subsystem';
import type { FaultTable } from './drive-faults';
import type { ReelPanel } from './panel';
import type { TapeControl } from './tape-control';
import type { TapeUnit } from './tape-unit';

export const UNITS_ON_A_CONTROL = 8;

/** Tape units with their controls, of which only the Tape Switch makes more than one. Each path leads to one control. */
export class ReelSubsystem implements Subsystem {
  readonly faultCauses: readonly string[];

  constructor(
    private readonly controls: readonly TapeControl[],
    private readonly units: readonly TapeUnit[],
    readonly panel: ReelPanel,
    faults: FaultTable,
  ) {
    this.faultCauses = Object.keys(faults);
  }

  mount(unit: number, medium: Medium): void {
    unitNumbered(this.units, unit).mount(medium);
  }

  head(number: number): Head | undefined {
    const unit = unitNumbered(this.units, number);
    return unit.hasReel ? unit.head : undefined;
  }

  /** A control answers for a whole group of eight addresses, with units or without. */
  recognizes({ path, unit }: Address): boolean {
    return this.panel.admits(path) && unit < Math.ceil(this.units.length / UNITS_ON_A_CONTROL) * UNITS_ON_A_CONTROL;
  }

  select(selection: Selection): number {
    return controlOn(this.controls, selection.path).select(selection);
  }

  test(address: Address): number {
    return controlOn(this.controls, address.path).test(address);
  }

  halt(address: Address): number {
    return controlOn(this.controls, address.path).halt(address);
  }

  endChain(address: Address): void {
    controlOn(this.controls, address.path).endChain(address);
  }

  /** A command that is under way may end, whatever the switches say. */
  takeStatus(path: string, unit?: number): Presentation | undefined {
    return unit !== undefined || this.panel.admits(path)
      ? controlOn(this.controls, path).takeStatus(path, unit)
      : undefined;
  }

  systemReset(path: string): void {
    controlOn(this.controls, path).reset(path);
  }

  selectiveReset({ path, unit }: Address): void {
    controlOn(this.controls, path).reset(path, unit);
  }
}

export function unitNumbered(units: readonly TapeUnit[], number: number): TapeUnit {
  return existing(units[number], `tape unit ${number}`);
}

export function controlOn(controls: readonly TapeControl[], path: string): TapeControl {
  return existing(
    controls.find(({ paths }) => paths.includes(path)),
    `control on path ${path}`,
  );
}

export function existing<Part>(part: Part | undefined, name: string): Part {
  if (part === undefined) throw new NoSuchPart(`there is no ${name}`);
  return part;
}
