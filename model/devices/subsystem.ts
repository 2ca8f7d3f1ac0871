import type { ControlUnit } from '../channel/control-unit';
import type { Clock } from '../clock';
import type { Faults } from '../faults';
import type { Head } from '../media/head';
import type { Medium } from '../media/medium';

export interface UnitConfiguration {
  readonly model?: string;
  readonly features?: readonly string[];
}

/** What a scenario needs of a subsystem. Whatever it leaves out is the device's own choice. */
export interface Configuration {
  readonly device: string;
  readonly model?: string;
  /** Features of the control, and of every unit that names none of its own. */
  readonly features?: readonly string[];
  /** The tape units, from address 0 up. */
  readonly units: readonly UnitConfiguration[];
  /** The channel paths, named from A. */
  readonly paths: readonly string[];
  /** Anything else about one kind of device; docs/protocol.md lists the names. */
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
}

/** A configuration that the manual does not allow. The message is the rule that it breaks. */
export class IllegalConfiguration extends Error {}

/** A request that makes no sense for this device, such as a key that its panel lacks. */
export class NoSuchPart extends Error {}

/** Lamps, displays and meters, by their names in the manual. */
export type Indicators = Readonly<Record<string, boolean | number | string>>;

/** Something that the operator does: press a key, or move a switch to a position. */
export interface OperatorAction {
  readonly unit: number;
  readonly control: string;
  readonly position?: string;
}

/** A control unit with its tape units, as the channel and the operator meet it. */
export interface Subsystem extends ControlUnit {
  /** Puts a tape in place of any other, and makes the unit ready. */
  mount(unit: number, medium: Medium): void;
  /** The head of a unit that has a tape, for those who would inspect or damage that tape. */
  head?(unit: number): Head | undefined;
  readonly panel?: Panel;
  /** The causes that the subsystem asks `Faults` about. */
  readonly faultCauses: readonly string[];
}

export interface Panel {
  operate(action: OperatorAction): void;
  observe(unit: number): Indicators;
}

/** What the parts of one simulated machine room share. */
export interface Surroundings {
  readonly clock: Clock;
  readonly faults: Faults;
}

export type SubsystemBuilder = (configuration: Configuration, surroundings: Surroundings) => Subsystem;
