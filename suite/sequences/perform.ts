import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import { type Ccw, type Outcome, TargetError } from '../../targets/target';
import { type SequencePort, ccwsOf, mediumOf, type Notation } from './port';
import { type Departure, judge } from './judge';
import { Marker } from './marker';
import { programsOf } from './planner';
import type { CommandStep, Step } from './step';

/** A sequence as far as the channel program or mount that went wrong. */
export interface Failure {
  /** With the checks that only the device's earlier answers could settle. */
  readonly steps: readonly Step[];
  /** The step whose answer was wrong. Later ones may be chained to it. */
  readonly at: number;
  readonly departure: Departure;
  /** What each channel program and mount brought, in order. */
  readonly outcomes: readonly (Outcome | undefined)[];
}

/** How many channel programs a target is offered at once. */
const BULK_PROGRAMS = 64;

/**
 * As `perform`, but with many programs to a request if the target can take them. They run on past a wrong answer, and
 * share storage. So whatever goes wrong is done again a program at a time, which tells where it first did.
 */
export async function performInBulk(steps: readonly Step[], port: SequencePort): Promise<Failure | undefined> {
  if (!port.startEach) return perform(steps, port);
  let failure: Failure | undefined;
  try {
    failure = await perform(steps, port, port.startEach);
  } catch (error) {
    const first = await perform(steps, port);
    if (first) return first;
    throw error;
  }
  return failure && ((await perform(steps, port)) ?? failure);
}

/** Powers on, and makes the steps until one goes wrong. What it asks does not depend on the answers. */
export async function perform(
  steps: readonly Step[],
  port: SequencePort,
  startEach?: SequencePort['startEach'],
): Promise<Failure | undefined> {
  const { rulebook } = port;
  const notation = port.notation();
  const markers = Array.from({ length: unitsOf(steps) }, () => new Marker(rulebook));
  const done: Step[] = [];
  const outcomes: (Outcome | undefined)[] = [];
  await port.configure(unitsOf(steps));
  const programs = programsOf(steps);
  let ahead: Outcome[] = [];
  for (const [index, planned] of programs.entries()) {
    const first = done.length;
    try {
      if (!Array.isArray(planned)) {
        done.push(planned);
        markers[planned.move.unit]?.newTape();
        await port.mount(planned.move.unit, mediumOf(planned, rulebook, notation));
        outcomes.push(undefined);
        continue;
      }
      const unit = planned[0]?.move.unit ?? 0;
      const marker = markers[unit];
      const program = planned.map((step) => ({ ...step, checks: [...step.checks, ...(marker?.checks(step) ?? [])] }));
      done.push(...program);
      if (startEach && ahead.length === 0)
        ahead = await startEach(untilMount(programs.slice(index, index + BULK_PROGRAMS), notation));
      const outcome = ahead.shift() ?? (await port.start(unit, ccwsOf(program, notation)));
      outcomes.push(outcome);
      const wrong = firstWrong(program, outcome, notation);
      if (wrong) return { steps: done, at: first + wrong.index, departure: wrong.departure, outcomes };
      for (const step of program) marker?.learn(step, (unitStatusOf(outcome.csws) & UnitStatus.unitException) !== 0);
    } catch (error) {
      if (!(error instanceof TargetError && port.crashIsFinding)) throw error;
      const departure = { of: 'crash', expected: 'an answer', actual: error.message, symptom: 'no answer' } as const;
      return { steps: done, at: done.length - 1, departure, outcomes };
    }
  }
  return undefined;
}

function untilMount(programs: ReturnType<typeof programsOf>, notation: Notation): { unit: number; program: Ccw[] }[] {
  const requests = [];
  for (const program of programs) {
    if (!Array.isArray(program)) break;
    requests.push({ unit: program[0]?.move.unit ?? 0, program: ccwsOf(program, notation) });
  }
  return requests;
}

export function unitsOf(steps: readonly Step[]): number {
  return steps.reduce((units, { move }) => Math.max(units, move.unit + 1), 1);
}

function firstWrong(
  program: readonly CommandStep[],
  outcome: Outcome,
  notation: Notation,
): { index: number; departure: Departure } | undefined {
  const reached = outcome.csws.find(({ ccw }) => ccw !== undefined)?.ccw ?? 0;
  let first = 0;
  for (const [index, step] of program.entries()) {
    const chainGoesOn = index < program.length - 1;
    const endedHere = !chainGoesOn || reached < first + step.areas.length;
    const departure = judge(step, { outcome, first, endedHere, chainGoesOn }, notation);
    if (departure) return { index, departure };
    first += step.areas.length;
  }
  return undefined;
}
