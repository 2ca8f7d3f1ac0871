import type { Ccw, StorageArea } from '../model/channel/ccw';
import type { Outcome } from '../model/channel/port';
import type { ConditionCode, Csw } from '../model/channel/status';
import type { Configuration, Indicators, OperatorAction } from '../model/devices/subsystem';
import type { Fault } from '../model/faults';
import type { Inspection } from '../model/media/inspection';
import type { Medium } from '../model/media/medium';

export type { Ccw, Configuration, Csw, Fault, Indicators, Inspection, Medium, OperatorAction, Outcome };

export const PROTOCOL_VERSION = 1;

/** How long one request may take. */
export const DEFAULT_TIMEOUT_SECONDS = 10;

/** What a target can do beyond plain channel programs on one path. Each opens the level of the same name. */
export const CAPABILITIES = ['sequencing', 'operator', 'multipath', 'timing', 'faults'] as const;
export type Capability = (typeof CAPABILITIES)[number];

/**
 * What a target's channel may have beyond the protocol's first form. None is used unless the greeting declares it, since
 * an adapter that has never heard of one may pass over it in silence.
 */
export const FACILITIES = ['indirect-data-addressing', 'halt-device'] as const;
export type Facility = (typeof FACILITIES)[number];

export interface Greeting {
  readonly protocol: number;
  readonly name: string;
  readonly version: string;
  readonly devices: readonly string[];
  readonly capabilities: readonly Capability[];
  readonly facilities?: readonly Facility[];
  /** The program that is judged, where the adapter has looked it up. It is no part of the protocol. */
  readonly executable?: string;
}

export interface Address {
  readonly path: string;
  readonly unit: number;
}

export interface MountRequest {
  readonly unit: number;
  readonly medium: Medium;
  /** Needs `sequencing`: leaves the interruptions pending. */
  readonly masked?: boolean;
}

export interface StartRequest extends Address {
  readonly program: readonly Ccw[];
  /** Needs `sequencing`: return before the operation's end, at Start I/O itself or at the first CSW. */
  readonly until?: 'started' | 'first-status';
}

export interface WaitRequest {
  /** Needs `timing`: how long to wait. Otherwise, until the subsystem is at rest. */
  readonly microseconds?: number;
  /** Leaves the interruptions pending. */
  readonly masked?: boolean;
}

export interface ResetRequest extends Address {
  readonly kind: 'system' | 'selective';
}

export interface InspectRequest {
  readonly unit: number;
  /** The record whose frames are wanted, counting from 0. */
  readonly frames?: number;
}

export interface Interruptions {
  readonly csws: readonly Csw[];
}

export interface Instructed extends Interruptions {
  readonly conditionCode: ConditionCode;
}

export interface Waited extends Interruptions {
  /** The storage areas of the program started last. */
  readonly storage: readonly StorageArea[];
}

/**
 * A tape subsystem under test, with the channel in front of it. A target reports what happened, and never judges or
 * corrects it. Each method is one request of the protocol; docs/protocol.md describes both.
 */
export interface Target {
  greet(): Promise<Greeting>;
  /** Begins a scenario: a subsystem fresh from power-on, with no tape on any unit. */
  configure(configuration: Configuration): Promise<void>;
  /** Puts a tape in place of any other, makes the unit ready, and takes the interruptions that follow. */
  mount(request: MountRequest): Promise<Interruptions>;
  start(request: StartRequest): Promise<Outcome>;

  // sequencing
  test?(request: Address): Promise<Instructed>;
  halt?(request: Address): Promise<Instructed>;
  haltDevice?(request: Address): Promise<Instructed>;
  wait?(request: WaitRequest): Promise<Waited>;
  reset?(request: ResetRequest): Promise<void>;

  // operator
  operate?(request: OperatorAction): Promise<void>;
  observe?(request: { readonly unit: number }): Promise<{ readonly indicators: Indicators }>;
  inspect?(request: InspectRequest): Promise<Inspection>;

  // faults
  inject?(request: Fault): Promise<void>;
  repair?(request: Record<string, never>): Promise<void>;

  /**
   * As `start` for each in turn, where that costs less. It may stop after any of them, and returns the outcomes so far.
   * It is no part of the protocol.
   */
  startEach?(requests: readonly Omit<StartRequest, 'until'>[]): Promise<Outcome[]>;

  /** Told the ID of each scenario before its first request. It is no part of the protocol. */
  announce?(scenario: string): void;

  /** Ends every process and removes every file that the target made. */
  close?(): Promise<void>;
}

/** The requests that a scenario can make. */
export type RequestName = Exclude<keyof Target, 'greet' | 'startEach' | 'announce' | 'close'>;
export type RequestOf<Name extends RequestName> = Parameters<NonNullable<Target[Name]>>[0];
export type ResultOf<Name extends RequestName> = Awaited<ReturnType<NonNullable<Target[Name]>>>;

/** The target cannot set this up or observe it. The scenario is `untested`. */
export class Unsupported extends Error {}

/** The device lacks a model or feature that the scenario asks for. The scenario is `not-applicable`. */
export class NotApplicable extends Error {}

/** The target crashed, hung or answered nonsense. The scenario is an `error`. */
export class TargetError extends Error {
  constructor(
    message: string,
    readonly lastOutput = '',
  ) {
    super(message);
  }
}

/** Makes a request by name. One that the target does not have is unsupported. */
export async function request<Name extends RequestName>(
  target: Target,
  name: Name,
  parameters: RequestOf<Name>,
): Promise<ResultOf<Name>> {
  const method = target[name] as ((parameters: RequestOf<Name>) => Promise<ResultOf<Name>>) | undefined;
  if (!method) throw new Unsupported(`the target has no "${name}" request`);
  return method.call(target, parameters);
}
