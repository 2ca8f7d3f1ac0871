/** Sets a target's trace beside the model's, request by request. */

import { channelStatusOf, UnitStatus, unitStatusOf } from '../model/channel/status';
import type { RepeatedEntry } from '../reports/trace-text';

/** `manner` is the same status in other interruptions, or another way of announcing a mount: seldom a failure's cause. */
export type Difference = 'answer' | 'manner';

export interface Pair {
  readonly step: string;
  /** One is absent where the other went on further, or issued more. */
  readonly theirs?: RepeatedEntry;
  readonly model?: RepeatedEntry;
  readonly difference?: Difference;
}

/** Step by step, so that a step which made more requests on one side does not put the later ones out of line. */
export function sideBySide(theirs: readonly RepeatedEntry[], model: readonly RepeatedEntry[]): Pair[] {
  const left = bySteps(model);
  const pairs = bySteps(theirs).flatMap((own) => {
    const match = left.findIndex(([first]) => first?.step === own[0]?.step);
    const passed = left.splice(0, match + 1);
    const counterpart = passed.pop() ?? [];
    return [...paired([], passed.flat()), ...paired(own, counterpart)];
  });
  return [...pairs, ...paired([], left.flat())];
}

/**
 * The first wrong answer, or failing that the last difference of manner. Where the scenario is about the order of status,
 * manner counts as much in the steps given.
 */
export function firstDifference(pairs: readonly Pair[], sequenced: readonly string[] = []): Pair | undefined {
  return (
    pairs.find(({ difference, step }) => difference === 'answer' || (difference && sequenced.includes(step))) ??
    pairs.findLast(({ difference }) => difference)
  );
}

function bySteps(trace: readonly RepeatedEntry[]): RepeatedEntry[][] {
  const steps: RepeatedEntry[][] = [];
  for (const [index, entry] of trace.entries()) {
    if (entry.step !== trace[index - 1]?.step) steps.push([]);
    steps.at(-1)?.push(entry);
  }
  return steps;
}

function paired(own: readonly RepeatedEntry[], others: readonly RepeatedEntry[]): Pair[] {
  return Array.from({ length: Math.max(own.length, others.length) }, (_, index) => {
    const [theirs, model] = [own[index], others[index]];
    return {
      step: (theirs ?? model)?.step ?? '',
      theirs,
      model,
      difference: theirs && model && compare(theirs, model),
    };
  });
}

function compare(theirs: RepeatedEntry, model: RepeatedEntry): Difference | undefined {
  const differIn = (aspect: (entry: RepeatedEntry) => unknown): boolean =>
    JSON.stringify(aspect(theirs)) !== JSON.stringify(aspect(model));
  if (differIn(substance)) return theirs.action.startsWith('mount') ? 'manner' : 'answer';
  return differIn(manner) ? 'manner' : undefined;
}

/**
 * An answer without what depends on when channel end comes: control unit end, condition code 1, and the residual count
 * of a control command.
 */
function substance({ conditionCode = 0, csws, program = [] }: RepeatedEntry): unknown {
  const { ccw = 0, residual } = csws.find((csw) => csw.ccw !== undefined) ?? {};
  return {
    notStarted: conditionCode > 1 || program.length === 0 ? conditionCode : 0,
    status: [unitStatusOf(csws) & ~UnitStatus.controlUnitEnd, channelStatusOf(csws)],
    ending: [ccw, program[ccw]?.data && residual],
    data: program.map(({ command, data }) => [command, data]),
  };
}

function manner({ conditionCode, csws, times }: RepeatedEntry): unknown {
  return [conditionCode, times, csws.map((csw) => [csw.unitStatus, csw.channelStatus, csw.ccw, csw.residual])];
}
