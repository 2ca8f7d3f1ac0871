import {
  type Configuration,
  type Csw,
  type Interruptions,
  type MountRequest,
  NotApplicable,
  type Outcome,
  type StartRequest,
  Unsupported,
} from '../target';
import { Answer, type Status } from './answer';
import { type Errand, errandsOf, type Itinerary, type Leg } from './itinerary';
import type { LoggedAnswer } from './log';
import { sameConfiguration, sameMedium, sameProgram } from './same-request';
import { endlessTape, setUpFault, showsChange, sinceRewinding, unsolicited } from './set-up';

const ONLY_PATH = 'A';
const ASKS_OTHERWISE =
  "the scenario asks for something that the test tape did not do, given this device's answers or in this release";
const UNREADY = "the scenario's tape was not as it should be";

/** Why the log may lack an answer. */
export interface Circumstances {
  readonly patienceSeconds: number;
  /** The log stops within this scenario. */
  readonly cutShort?: string;
}

/** One scenario's part of a log. It answers the requests that the tape made, in their order, and after any other, none. */
export class Replay {
  private readonly legs: Iterator<Leg, undefined>;
  /** An answer for each time that an errand was issued. */
  private readonly answers: ReadonlyMap<Errand, readonly Answer[]>;
  /** A repeated channel program, with the answers that have not been asked for yet. */
  private repeating: { readonly leg: Leg; readonly answers: Answer[] } | undefined;
  private refusal: Unsupported | undefined;
  private audited = false;
  private unitCount = 0;
  /** The device that stands for each of the scenario's units at present. */
  private readonly devices = new Map<number, number>();

  constructor(
    private readonly itinerary: Itinerary,
    logged: readonly LoggedAnswer[],
    private readonly circumstances: Circumstances,
  ) {
    this.legs = itinerary.values();
    const errands = errandsOf(itinerary).map((errand): [Errand, Answer[]] => [errand, []]);
    for (const answer of logged.map((each) => new Answer(each))) errands[answer.errand]?.[1].push(answer);
    this.answers = new Map(errands);
  }

  configure(configuration: Configuration): void {
    const leg = this.nextLeg();
    if (leg?.name !== 'configure' || !sameConfiguration(leg.configuration, configuration)) this.refuse(ASKS_OTHERWISE);
    if (leg.notApplicable) throw new NotApplicable(leg.notApplicable);
    this.unitCount = configuration.units.length;
    this.devices.clear();
  }

  mount({ unit, medium, masked }: MountRequest): Interruptions {
    const leg = this.nextLeg();
    if (leg?.name !== 'mount' || leg.unit !== unit || masked || !sameMedium(leg.medium, medium))
      this.refuse(ASKS_OTHERWISE);
    let statuses: Status[] = [];
    let change: Answer[] = [];
    for (const errand of leg.errands) {
      const answers = this.answersTo(errand);
      if (errand.onlyIf && answers.length === 0) continue;
      const last = this.ended(answers.at(-1), answers);
      this.insist(setUpFault(errand, answers));
      this.devices.set(unit, last.device);
      if (errand.change) change = errand.change === 'unload' ? [...answers] : [...change, ...answers];
      if (errand.change !== 'settle') continue;
      if (!showsChange(change)) this.refuse('the changer gave no sign that its tape was changed');
      if (statuses.length === 0) statuses = change.flatMap(unsolicited);
    }
    if (!this.audited) this.audit();
    // A changer that is done before Rewind Unload has been answered may have no status of its own to present.
    if (leg.heedsStatus && statuses.length === 0) this.refuse('the change of tape brought no status to judge');
    return { csws: this.cswsOf(statuses) };
  }

  start({ path, unit, program, until }: StartRequest): Outcome {
    const leg = this.repeating?.leg ?? this.nextLeg();
    if (this.refusal) throw this.refusal;
    if (leg?.name !== 'start' || leg.unit !== unit || path !== ONLY_PATH || until) this.refuse(ASKS_OTHERWISE);
    const [errand] = leg.errands;
    if (!sameProgram(errand.program, program)) this.refuse(ASKS_OTHERWISE);
    const waiting = this.repeating?.answers ?? this.answersTo(errand);
    this.insist(endlessTape(errand, waiting));
    const tried = waiting.findIndex((each) => !each.foundBusy);
    const [first, ...answers] = waiting.slice(leg.mayFindBusy ? tried : 0);
    this.repeating = answers.length > 0 ? { leg, answers } : undefined;

    const answer = this.ended(first, waiting);
    if (answer.foundBusy && leg.mayFindBusy) this.refuse('the unit was busy');
    const { conditionCode, onEsa, immediateCode } = answer;
    if (conditionCode === 3 && unit >= this.unitCount)
      throw new NotApplicable('the tape control has no address without a unit');
    if (onEsa && (immediateCode === 1 || immediateCode === 2))
      this.refuse('the subchannel was busy, so ESA/390 never offered the command to the device');
    if (onEsa && leg.heedsOrder && answer.ownStatuses.length < 2)
      this.refuse('ESA/390 may join channel end and device end in one interruption');
    this.devices.set(unit, answer.device);
    // The tape went on to try again, which the scenario does not.
    if (answer.foundBusy) this.refusal = new Unsupported(ASKS_OTHERWISE);
    const statuses = leg.mayFindBusy ? sinceRewinding(answer) : answer.statuses;
    return { conditionCode, csws: this.cswsOf(statuses), storage: answer.storageOf(program) };
  }

  private nextLeg(): Leg | undefined {
    if (this.refusal) throw this.refusal;
    return this.repeating ? undefined : this.legs.next().value;
  }

  private answersTo(errand: Errand): readonly Answer[] {
    return this.answers.get(errand) ?? [];
  }

  /** The checks that the tape made after the scenario, since they would have disturbed it. */
  private audit(): void {
    this.audited = true;
    const faultIn = (errands: readonly Errand[]): string | undefined =>
      errands.map((errand) => setUpFault(errand, this.answersTo(errand))).find(Boolean);
    for (const leg of this.itinerary.filter((each) => each.name === 'audit')) {
      if (this.circumstances.cutShort) this.refuse(this.circumstances.cutShort);
      const { errands, controls = 0 } = leg;
      if (!faultIn(errands.slice(0, controls))) this.insist(faultIn(errands.slice(controls)));
    }
  }

  /** `tries` are all the answers to the errand. The tape gives up only on a unit that is busy for good. */
  private ended(answer: Answer | undefined, tries: readonly Answer[]): Answer {
    const { patienceSeconds, cutShort } = this.circumstances;
    if (!answer) this.refuse(cutShort ?? 'the test tape had given the scenario up');
    if (answer.late) this.refuse(`a channel program had not ended after ${patienceSeconds} s, and was halted`);
    if (tries.at(-1)?.foundBusy)
      this.refuse(cutShort ?? `unit ${answer.unitName} is jammed: it stays busy, and halting does not free it`);
    return answer;
  }

  private insist(fault: string | undefined): void {
    if (fault) this.refuse(`${UNREADY}: ${fault}`);
  }

  /** Status from a device that is none of the scenario's units is none of its business. */
  private cswsOf(statuses: readonly Status[]): Csw[] {
    return statuses.flatMap(({ device, ...status }) =>
      [...this.devices].flatMap(([unit, its]) => (its === device ? [{ path: ONLY_PATH, unit, ...status }] : [])),
    );
  }

  private refuse(reason: string): never {
    throw (this.refusal = new Unsupported(reason));
  }
}
