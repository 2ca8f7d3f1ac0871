/** What a reader has done on the drive: steps, played from the start on a fresh model whenever they change. */

import { PickleStepType } from '@cucumber/messages';
import { UnitStatus, unitStatusOf } from '../../model/channel/status';
import type { Completion } from '../../model/host/recovery/host';
import { messageLine } from '../../model/host/recovery/message';
import { OperatingSystem } from '../../step_definitions/support/operating-system';
import { commandAt } from '../../step_definitions/support/storage';
import type { TapeWorld } from '../../step_definitions/support/world';
import type { Step } from '../stage/gherkin';
import { play, type Played } from '../stage/play';
import { checksOfLatest, statusChecks } from './checks';

/** What came of a program that error recovery ran. */
export interface Job {
  readonly completion: Completion;
  readonly console: readonly string[];
}

export interface Session extends Played {
  readonly device: string;
  readonly steps: readonly Step[];
  /** By the index of the step that they follow: checks of an answer that the reader's own steps leave unchecked. */
  readonly checks: ReadonlyMap<number, readonly string[]>;
  /** By the index of the step that ran each. */
  readonly jobs: ReadonlyMap<number, Job>;
}

/** Numbers that would keep the tab busy for minutes. */
const TOO_MUCH = /\d{5,} times|blocks \d+ to \d{6,}|[\d,]{10,} (zero )?bytes/;

/** Every tag that a step may need. `@multipath` also gives the subsystem a second path, so only if a step has one. */
export function tagsFor(steps: readonly Step[]): string[] {
  const severalPaths = steps.some((step) =>
    /\bpath [B-H]\b|\d-path|\bpaths\b/.test(`${step.text} ${step.argument?.docString?.content}`),
  );
  return ['@sequencing', '@operator', '@timing', '@faults', '@host', ...(severalPaths ? ['@multipath'] : [])];
}

export async function openSession(device: string, steps: readonly Step[]): Promise<Session> {
  const [checks, jobs] = [new Map<number, string[]>(), new Map<number, Job>()];
  const excessive = steps.findIndex(({ text }) => TOO_MUCH.test(text));
  const playable = excessive < 0 ? steps : steps.slice(0, excessive);
  let seen: unknown;

  // In a scenario, trouble that no check mentions is a failure. Here it is just the answer.
  const acceptAnswer = (world: TapeWorld, index: number): void => {
    const latest = latestOf(world);
    const byJob = /^a job /.test(steps[index]?.text ?? '');
    if (byJob) jobs.set(index, jobOf(world));
    if (!latest || playable[index + 1]?.type === PickleStepType.OUTCOME) return;
    const unchecked = latest !== seen && steps[index]?.type === PickleStepType.ACTION;
    if (unchecked) checks.set(index, checksOfLatest(world, byJob));
    else if (latest.trouble) checks.set(index, statusChecks(latest));
    latest.mention(latest.status);
    latest.mentionConditionCode();
    seen = latest;
  };
  const played = await play({ device, tags: tagsFor(steps), steps: playable }, acceptAnswer);
  const problem = played.problem ?? (excessive < 0 ? undefined : { message: 'that is too much to do in a page' });
  return { ...played, problem, device, steps, checks, jobs };
}

function latestOf(world: TapeWorld): TapeWorld['latest'] | undefined {
  try {
    return world.latest;
  } catch {
    // No step has acted yet.
    return undefined;
  }
}

function jobOf(world: TapeWorld): Job {
  const { completion, messages } = world.note(OperatingSystem);
  return { completion, console: messages.map(messageLine) };
}

/** The requests that a step made, from the first up to but not including the second. */
export function requestsOf({ requestsBy }: Session, step: number): [from: number, to: number] {
  return [requestsBy[step - 1] ?? 0, requestsBy[step] ?? 0];
}

export function stepMaking({ requestsBy }: Session, request: number): number {
  return requestsBy.findIndex((count) => request < count);
}

/** The command that a request's program ended at, if it ended with unit check. */
export function commandInTrouble({ world }: Session, request: number): number | undefined {
  const { program, csws = [] } = world.trace.exchanges[request] ?? {};
  if (!program || !(unitStatusOf(csws) & UnitStatus.unitCheck)) return undefined;
  return commandAt(program, csws.find(({ ccw }) => ccw !== undefined)?.ccw ?? 0);
}
