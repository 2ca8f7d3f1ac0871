import { groupBy } from '../group-by';
import { requirementCommand } from '../rerun';
import { blockedFromOutside, type Results, type ScenarioResult } from '../results';

interface Reason {
  readonly count: number;
  readonly why: string;
}

/** Why scenarios were untested: first what blocked them, and then the commonest reasons. */
export function untestedLines(results: Results, mostReasons: number): string[] {
  const blocked = results.causes.flatMap((cause) => cause.blocked).length;
  const reasons = [
    ...blockersOutside(results),
    ...(blocked > 0 ? [{ count: blocked, why: 'blocked by a cause of failure, and counted under it' }] : []),
    ...reasonsOf(results.scenarios.filter(({ verdict, blockedBy }) => verdict === 'untested' && !blockedBy)),
  ];
  if (reasons.length > mostReasons) {
    const rest = reasons.splice(mostReasons - 1);
    const count = rest.reduce((sum, reason) => sum + reason.count, 0);
    reasons.push({ count, why: `${rest.length} other reasons, which --verbose gives` });
  }
  return reasons.map(({ count, why }) => `${count} × ${why}`);
}

function blockersOutside(results: Results): Reason[] {
  const groups = groupBy(blockedFromOutside(results), ({ device, blockedBy = [] }) => `${device} ${blockedBy[0]}`);
  return [...groups.values()].map((group) => {
    const [{ device, blockedBy: [blocker = ''] = [] }] = group;
    const command = requirementCommand(results.target, device, blocker);
    const why = `blocked by ${blocker}, which the target breaks in a scenario that was not selected. See: ${command}`;
    return { count: group.length, why };
  });
}

/** The commonest first. */
export function reasonsOf(untested: readonly ScenarioResult[]): Reason[] {
  return [...groupBy(untested, reasonOf)]
    .map(([why, { length }]) => ({ count: length, why }))
    .sort((one, other) => other.count - one.count);
}

function reasonOf({ problem, trace, level, blockedBy }: ScenarioResult): string {
  if (blockedBy) return `blocked by ${blockedBy.join(', ')}`;
  // With a trace, it got an answer that it did not expect, and cannot say which requirement that breaks.
  if (trace && level === 'host') return 'our host software got an answer that it did not expect';
  return `${trace ? 'the set-up gave way: ' : ''}${problem?.message ?? 'no reason was given'}`;
}
