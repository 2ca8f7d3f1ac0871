import type { Pickle } from '@cucumber/messages';
import { type Address, type Ccw, type StartRequest, Unsupported } from '../../targets/target';
import { HOME } from './address';
import { Blocks } from './blocks';
import { Means } from './means';
import { LookFailed, Mismatch } from './mismatch';
import { Objections, placeOf, type StepPlace } from './objections';
import { Observation, type Seen } from './observation';
import { type Stop, stopFor } from './stop';
import { TargetWorld } from './target-world';

export { describeAddress, HOME } from './address';

/** What Cucumber is told of a step or hook that did not fail. */
export type Attempted = Promise<'skipped' | undefined>;

/** Ends a scenario whose verdict has been noted already. */
class Concluded extends Error {}

/** State that one family of steps keeps for a scenario. */
export interface Note {
  /** Called after the last step, to object to whatever no step has mentioned. */
  finish?(): void;
}

/** The course of one scenario: the step that it is at, what its latest action brought, and what has gone wrong. */
export class TapeWorld extends TargetWorld {
  readonly blocks = new Blocks();
  readonly means = new Means();
  readonly objections = new Objections(this.means);
  stopped: Stop | undefined;
  /** Whether a failure left some of the steps undone. */
  unfinished = false;
  /** Those under `Given` do not count, since they only say whether the scenario can begin. */
  checksMade = 0;
  private stepsLeft: StepPlace[] = [];
  private place: StepPlace = { index: -1, text: '', role: 'set-up' };
  /** Whether the step is a check both by its keyword and by its definition. */
  private checking = false;
  private observation: Observation | undefined;
  /** The step that `observation` came of. */
  private observedAt = this.place;
  private readonly notes = new Map<unknown, Note>();

  /** What the scenario's latest action brought. A step that only looks, as by Sense, does not replace it. */
  get latest(): Observation {
    if (!this.observation) throw new Error('no step before this one has done anything');
    return this.observation;
  }

  /** Where the latest action went, and so where a step looks unless it says otherwise. */
  get address(): Address {
    return this.observation?.address ?? HOME;
  }

  /** The scenario's note of this kind, made on first use. */
  note<State extends object>(kind: new () => State): State {
    if (!this.notes.has(kind)) this.notes.set(kind, new kind());
    return this.notes.get(kind) as State;
  }

  begin(pickle: Pickle): void {
    this.tags = pickle.tags.map(({ name }) => name);
    this.stepsLeft = pickle.steps.map(placeOf);
    this.requireFitTarget();
  }

  /** Runs the next step. Once a check has failed or could not be made, only the other checks of that action run. */
  runStep(body: () => void | Promise<void>, isCheck: boolean): Attempted {
    const next = this.stepsLeft.shift() ?? this.place;
    const role = isCheck && next.role === 'action' ? 'check' : next.role;
    return this.attempt(() => {
      if (role !== 'check' && (this.objections.any || this.stopped)) this.goNoFurther();
      this.place = { ...next, role };
      this.trace.step = next.text;
      this.checking = isCheck && role === 'check';
      if (this.checking) this.checksMade++;
      return body();
    });
  }

  /** Does something that later steps will ask about, once the action before it is known to have gone well. */
  async act(address: Address, action: () => Promise<Seen>, program?: readonly Ccw[]): Promise<Observation> {
    if (this.objections.any || this.stopped || this.observation?.trouble) this.goNoFurther();
    const requestsBefore = this.trace.exchanges.length;
    const seen = await action();
    const { request } = this.trace.exchanges.slice(requestsBefore).at(-1) ?? {};
    const observation = new Observation(this.device.hardware, address, seen, program, request);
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
      else if (!(error instanceof Concluded)) this.stopped ??= stopFor(error, this.place.text);
      const ofOneCheck = error instanceof LookFailed || error instanceof Mismatch || error instanceof Unsupported;
      if (ofOneCheck && this.checking) return undefined;
      this.unfinished = true;
      return 'skipped';
    }
  }

  /** Makes the checks that no step spells out. */
  finish(): void {
    // The scenario was cut short, perhaps before the step that mentions the trouble.
    if (this.unfinished) return;
    this.objectToTrouble();
    if (!this.objections.any && !this.stopped) for (const note of this.notes.values()) note.finish?.();
  }

  private goNoFurther(): never {
    this.objectToTrouble();
    throw new Concluded();
  }

  /** Trouble in the latest action that no step has mentioned is an objection. */
  private objectToTrouble(): void {
    const trouble = this.observation?.trouble;
    if (trouble) this.objections.addTrouble(trouble, this.observedAt);
  }
}
