import { World } from '@cucumber/cucumber';
import type { Pickle } from '@cucumber/messages';
import type { ChannelPort } from '../../model/channel/port';
import type { Problem, Verdict } from '../../suite/conclusion';
import { type Device, deviceNamed, DEVICES } from '../../suite/devices';
import { PLAIN_TAG } from '../../suite/levels';
import { REFERENCE_NAME } from '../../targets/reference/reference-target';
import {
  type Address,
  CAPABILITIES,
  type Capability,
  type Ccw,
  type Configuration,
  NotApplicable,
  type RequestName,
  type Outcome,
  request,
  type RequestOf,
  type ResultOf,
  type StartRequest,
  TargetError,
  Unsupported,
} from '../../targets/target';
import { Blocks } from './blocks';
import { Means } from './means';
import { LookFailed, Mismatch } from './mismatch';
import { Objections, placeOf, type StepPlace } from './objections';
import { Observation } from './observation';
import { asksForAnOption } from './options';
import { SenseDumps } from './sense-dumps';
import { type SessionParameters, sessionTarget } from './session';
import { type Request, Trace } from './trace';

export const HOME: Address = { path: 'A', unit: 0 };

/** The level tag that a scenario must have to make a request. */
const NEEDS: Readonly<Partial<Record<RequestName, Capability>>> = {
  test: 'sequencing',
  halt: 'sequencing',
  wait: 'sequencing',
  reset: 'sequencing',
  operate: 'operator',
  observe: 'operator',
  inspect: 'operator',
  inject: 'faults',
  repair: 'faults',
};

/** What Cucumber is told of a step or hook that did not fail. */
export type Attempted = Promise<'skipped' | undefined>;

/** Ends a scenario whose failure has been noted already. */
class Concluded extends Error {}

/** State that one family of steps keeps for a scenario. */
export interface Note {
  /** Called after the last step, to object to whatever no step has mentioned. */
  finish?(): void;
}

/** Where one scenario runs: its line to the target, and what it has seen so far. */
export class TapeWorld extends World<SessionParameters> {
  readonly blocks = new Blocks();
  readonly trace = new Trace();
  readonly senseDumps = new SenseDumps();
  tags: readonly string[] = [];
  readonly objections = new Objections();
  readonly means = new Means();
  /** Why the scenario ended early, if that was no failure. */
  stopped: { verdict: Verdict; problem: Problem } | undefined;
  /** Whether a failure left some of the steps undone. */
  unfinished = false;
  checksMade = 0;
  /** The subsystem that the scenario has set up. */
  configuration: Configuration | undefined;
  private stepsLeft: StepPlace[] = [];
  private place: StepPlace = { index: -1, text: '', role: 'set-up' };
  private observation: Observation | undefined;
  /** The step that `observation` came of. */
  private observedAt = this.place;
  private readonly notes = new Map<unknown, Note>();

  get device(): Device {
    return deviceNamed(
      this.parameters.device ?? DEVICES.find(({ name }) => this.tags.includes(`@${name}`))?.name ?? '',
    );
  }

  /** What the scenario's latest action brought. A step that only looks, as by Sense, does not replace it. */
  get latest(): Observation {
    if (!this.observation) throw new Error('no step before this one has done anything');
    return this.observation;
  }

  /** Where the latest action went, and so where a step looks unless it says otherwise. */
  get address(): Address {
    return this.observation?.address ?? HOME;
  }

  /** For host software, which deals with trouble itself. */
  port(path = HOME.path): ChannelPort {
    return {
      start: (unit, program) => this.startIo({ path, unit }, program),
      wait: async () => (await this.ask('wait', {}, 'wait')).csws,
    };
  }

  /** The scenario's note of this kind, made on first use. */
  note<State extends object>(kind: new () => State): State {
    if (!this.notes.has(kind)) this.notes.set(kind, new kind());
    return this.notes.get(kind) as State;
  }

  begin(pickle: Pickle): void {
    const tags = (this.tags = pickle.tags.map(({ name }) => name));
    this.stepsLeft = pickle.steps.map(placeOf);
    const { capabilities, name } = this.parameters.greeting ?? { capabilities: CAPABILITIES, name: REFERENCE_NAME };
    const needed = CAPABILITIES.filter((capability) => this.admits(capability));
    const missing = needed.find((capability) => !capabilities.includes(capability));
    if (missing) throw new Unsupported(`the target lacks the ${missing} capability`);
    if ((tags.includes('@recording') || tags.includes('@configuration')) && name !== REFERENCE_NAME)
      throw new Unsupported('it tests the reference model only');
  }

  /** Runs the next step. After a failed check the other checks of that action are still made, and nothing else. */
  runStep(body: () => void | Promise<void>): Attempted {
    const next = this.stepsLeft.shift() ?? this.place;
    return this.attempt(() => {
      if (this.objections.any && next.role !== 'check') {
        this.objectToTrouble();
        throw new Concluded();
      }
      this.place = next;
      this.trace.step = next.text;
      return body();
    });
  }

  /** Keeps a scenario from using a capability that its level does not admit. */
  requireTag(capability: Capability): void {
    if (this.admits(capability)) return;
    const plain = this.tags.includes(`@${capability}`);
    throw new Error(plain ? `this step is not ${PLAIN_TAG}` : `this step needs the tag @${capability}`);
  }

  private admits(capability: Capability): boolean {
    return this.tags.includes(`@${capability}`) && !(capability === 'sequencing' && this.tags.includes(PLAIN_TAG));
  }

  /** Makes a request, and notes it in the trace as `action`. */
  async ask<Name extends RequestName>(
    name: Name,
    parameters: RequestOf<Name>,
    action: string,
  ): Promise<ResultOf<Name>> {
    const capability = NEEDS[name];
    if (capability) this.requireTag(capability);
    this.senseDumps.outdate();
    const exchange = this.trace.add(action, { ...parameters, name } as Request);
    try {
      const result = await request(sessionTarget(), name, parameters);
      Object.assign(exchange, result);
      if (exchange.request.name === 'configure') this.configuration = exchange.request;
      return result;
    } catch (error) {
      // Otherwise a target could earn a certificate by declining whatever it would fail.
      if (error instanceof NotApplicable && !asksForAnOption(exchange.request, this.configuration))
        throw new Unsupported(`${error.message}, though nothing optional was asked for`);
      throw error;
    }
  }

  async startIo(address: Address, program: readonly Ccw[], until?: StartRequest['until']): Promise<Outcome> {
    if (until) this.requireTag('sequencing');
    const outcome = await this.ask('start', { ...address, program, until }, `Start I/O${describeAddress(address)}`);
    this.senseDumps.collect(program, outcome);
    return outcome;
  }

  /** Does something that later steps will ask about, once the action before it is known to have gone well. */
  async act(
    address: Address,
    action: () => Promise<ConstructorParameters<typeof Observation>[2]>,
    program?: readonly Ccw[],
  ): Promise<Observation> {
    if (this.objectToTrouble()) throw new Concluded();
    const observation = new Observation(this.device.hardware, address, await action(), program);
    [this.observation, this.observedAt] = [observation, this.place];
    this.means.noteProgram(observation, this.place.role === 'set-up' ? 'set-up' : 'action');
    return observation;
  }

  issue(address: Address, program: readonly Ccw[], until?: StartRequest['until']): Promise<Observation> {
    return this.act(address, () => this.startIo(address, program, until), program);
  }

  /** Runs a program to find something out, and leaves `latest` as it is. */
  async probe(program: readonly Ccw[], address = this.address): Promise<Observation> {
    const observation = new Observation(this.device.hardware, address, await this.startIo(address, program), program);
    this.means.noteProgram(observation, 'look');
    return observation;
  }

  /** Notes a failed check and lets the step go on, so that it can find more. */
  object(mismatch: Mismatch): void {
    this.objections.add(mismatch, this.place, this.observation);
  }

  /** Runs a step or hook, and turns what it throws into the scenario's verdict. */
  async attempt(body: () => void | Promise<void>): Attempted {
    try {
      return void (await body());
    } catch (error) {
      if (error instanceof LookFailed) this.objections.add(error.trouble, this.place, undefined, 'look');
      else if (error instanceof Mismatch) this.object(error);
      if ((error instanceof LookFailed || error instanceof Mismatch) && this.place.role === 'check') return undefined;
      // Whatever goes wrong after a failed check, the failure stands.
      if (this.objections.any) this.unfinished = true;
      else this.stopped ??= judge(error, this.place.text);
      return 'skipped';
    }
  }

  /** Makes the checks that no step spells out. */
  finish(): void {
    if (this.stopped) return;
    // The last step that ran was no check, so it was cut short before it could mention any trouble.
    if (this.unfinished && this.place.role !== 'check') return;
    this.objectToTrouble();
    if (!this.objections.any) for (const note of this.notes.values()) note.finish?.();
  }

  /** Whether the latest action met trouble that no step has mentioned. It is then an objection. */
  private objectToTrouble(): boolean {
    const { observation } = this;
    const trouble = observation?.trouble;
    if (!trouble) return false;
    this.objections.addTrouble(trouble, this.observedAt);
    observation.mention(observation.status);
    observation.mentionConditionCode();
    return true;
  }
}

/** Nothing for the usual address. */
export function describeAddress({ path, unit }: Address): string {
  return `${path === HOME.path ? '' : ` on path ${path}`}${unit === HOME.unit ? '' : ` to unit ${unit}`}`;
}

function judge(error: unknown, step: string): { verdict: Verdict; problem: Problem } {
  const problem = { message: error instanceof Error ? error.message : String(error), ...(step && { step }) };
  if (error instanceof Unsupported) return { verdict: 'untested', problem };
  if (error instanceof NotApplicable) return { verdict: 'not-applicable', problem };
  return {
    verdict: 'error',
    problem: { ...problem, ...(error instanceof TargetError && { lastOutput: error.lastOutput }) },
  };
}
