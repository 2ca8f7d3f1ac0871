import type { TapeRecord } from '../../model/media/medium';
import type { Ccw, Configuration, Medium } from '../target';

/** The first note of a test tape, and so of its log. */
export interface Preface {
  /** The release of tapecert that made the tape. */
  readonly release: string;
  readonly hardware: string;
  /** What the user calls the subsystem. */
  readonly name: string;
  readonly version: string;
  readonly patienceSeconds: number;
  /** The IDs of the scenarios on the tape, in order. Each has a note of its own, with its legs. */
  readonly scenarios: readonly string[];
  /** Why each other plain scenario is not on it. */
  readonly omitted: Readonly<Record<string, Omission>>;
}

export interface Omission {
  readonly reason: string;
  /** The scenario's first configuration has a model or feature that the subsystem lacks. */
  readonly notApplicable?: boolean;
}

/** One channel program that the tape runs. */
export interface Errand {
  /** Which of the tape's further units it goes to, counting from 0. */
  readonly drive: number;
  readonly program: readonly Ccw[];
  /** It is issued again until one of these bits of unit status comes, or it has been issued so many times. */
  readonly repeat?: { readonly untilStatus: number; readonly times: number };
  /** Its part in a change of tape: Rewind Unload, Sense until the unit is ready, or Sense after a pause. */
  readonly change?: 'unload' | 'await' | 'settle';
  /** In setting up: the record that each CCW must read. `nothing` is for a tape that must be blank. */
  readonly finds?: readonly TapeRecord[] | 'nothing';
  /** In setting up: it only clears away what went before, so its status does not matter. */
  readonly tidies?: boolean;
  /** In setting up: a trial of the protection, made only if the Sense before it says this of the tape, as it should not. */
  readonly onlyIf?: 'protected' | 'writable';
  /** It is the first Read of a changer's tape. The program stops if it finds a volume label, other than this block. */
  readonly guard?: { readonly firstBlock?: Uint8Array };
}

/** A request of a scenario, with what the tape does for it. */
export type Leg = ConfigureLeg | MountLeg | StartLeg | AuditLeg;

export interface ConfigureLeg {
  readonly name: 'configure';
  readonly configuration: Configuration;
  /** Why the scenario goes no further: the subsystem lacks a model or feature of this configuration. */
  readonly notApplicable?: string;
  readonly errands: readonly [];
}

export interface MountLeg {
  readonly name: 'mount';
  readonly unit: number;
  readonly medium: Medium;
  /** The scenario looks at the status that the mount brings. */
  readonly heedsStatus?: boolean;
  readonly errands: readonly Errand[];
}

export interface StartLeg {
  readonly name: 'start';
  readonly unit: number;
  /** The scenario looks for its status in more than one interruption, or takes it that it comes so. */
  readonly heedsOrder?: boolean;
  /** The tape may still be rewinding. Like an operating system, the test tape waits, and the scenario is not told. */
  readonly mayFindBusy?: boolean;
  readonly errands: readonly [Errand];
}

/** No request of the scenario. It comes after them all, and checks a mount that could not be checked beforehand. */
export interface AuditLeg {
  readonly name: 'audit';
  /** So many of the errands come first, and try the same on the scratch tape. If they go wrong, the rest prove nothing. */
  readonly controls?: number;
  readonly errands: readonly Errand[];
}

/** All that the tape does for one scenario, or for none. */
export type Itinerary = readonly Leg[];

/** An answer in the log has the index of its errand in this list. */
export function errandsOf(itinerary: Itinerary): Errand[] {
  return itinerary.flatMap(({ errands }): readonly Errand[] => errands);
}
