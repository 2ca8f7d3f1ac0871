/** The session lives in the address. Each change is a new entry in the history, so that Back undoes it. */

import type { Problem } from '../../suite/conclusion';
import { report } from '../report';
import { href, parseAddress, type Query } from '../route';
import { linesOf, parseSteps, type Step, textsOf } from '../stage/gherkin';
import { opensOnTheDrive } from './address';
import { DRIVES, setUps } from './menu';
import { openSession, requestsOf, type Session } from './session';
import { stepsTyped } from './typing';

export async function sessionAt({ scenario: id, device = '3410', steps }: Query): Promise<Session> {
  if (id !== undefined) {
    const scenario = report.scenarioById.get(id);
    if (!scenario || !opensOnTheDrive(scenario)) throw new Error(`this report has no scenario "${id}" for a drive`);
    return openSession(scenario.device, parseSteps(linesOf(scenario.steps)));
  }
  if (!Object.hasOwn(DRIVES, device)) throw new Error(`there is no device "${device}"`);
  return openSession(device, parseSteps(steps ?? `Given ${setUps(device)[0]}`));
}

/** `request` is the one to look at, counting from 0, if not the last. */
export function go(device: string, steps: readonly Step[], request?: number): void {
  const at = request === undefined ? undefined : `${request + 1}`;
  location.hash = href('drive', '', { device, steps: linesOf(textsOf(steps)), at });
}

/**
 * Puts typed steps after those that can be played, or in place of those from `replacing` on. If the model refuses
 * them it throws, and the address stays as it is.
 */
export async function addSteps(typed: string, replacing?: number): Promise<void> {
  // From the address, since after two quick clicks the page may not yet show the first.
  const { device, steps, requestsBy } = await sessionAt(parseAddress(location.hash).query);
  const kept = steps.slice(0, replacing ?? requestsBy.length);
  const tried = await openSession(device, [...kept, ...stepsTyped(typed, device)]);
  if (tried.problem) throw new Error(describeProblem(tried.problem));
  const startOfRecovery = tried.jobs.has(kept.length) ? requestsOf(tried, kept.length)[0] : undefined;
  go(device, [...tried.steps, ...steps.slice(requestsBy.length)], startOfRecovery);
}

export function describeProblem({ message, expected, actual }: Problem): string {
  return expected && actual ? `${message} (expected ${expected}; the model gives ${actual})` : message;
}
