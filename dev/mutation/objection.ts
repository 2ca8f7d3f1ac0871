import { AssertionError } from 'node:assert';
import { findInDumps } from '../../reports/findings';
import type { ScenarioResult } from '../../reports/results';
import type { RawConclusion } from '../../runner/raw-conclusion';
import type { Script } from './scripts';
import type { Stage } from './stage';
import type { UnitTest } from './unit-tests';

/** Why a test did not pass. One that `abstained` judged nothing, as with `untested`, and so kills no mutant. */
export interface Objection {
  readonly kind: 'check' | 'crash' | 'abstained';
  readonly message: string;
}

/** Most runs take the same few dumps. */
const soundDumps = new Set<string>();

/** What `tapecert run` would hold against the model after this scenario: its verdict, or a finding in its dumps. */
export async function objectionOfScenario(stage: Stage, script: Script): Promise<Objection | undefined> {
  try {
    const conclusion = await stage.play(script);
    const { verdict, problem, senseDumps, partialSenseDumps } = conclusion;
    if (verdict !== 'pass') return { kind: kindOf(conclusion), message: `${verdict}: ${problem?.message}` };

    const dumps = [script.device, senseDumps, partialSenseDumps].join(' ');
    if (soundDumps.has(dumps)) return undefined;
    const [finding] = findInDumps([{ ...conclusion, device: script.device } as ScenarioResult], new Map());
    if (!finding) soundDumps.add(dumps);
    return finding && { kind: 'check', message: `${finding.id}: ${finding.rule}` };
  } catch (error) {
    return { kind: 'crash', message: String(error) };
  }
}

/** A run may call a failure `untested` if only the set-up gave way, or a command that a check looks with. */
function kindOf({ verdict, objections = [] }: RawConclusion): Objection['kind'] {
  if (verdict === 'error') return 'crash';
  return objections.some(({ role }) => role === 'check' || role === 'action') ? 'check' : 'abstained';
}

export async function objectionOfUnitTest(test: UnitTest | undefined): Promise<Objection | undefined> {
  if (!test) return { kind: 'abstained', message: 'the test is not defined' };
  try {
    return void (await test.run());
  } catch (error) {
    // A failed property has the assertion as its cause.
    const cause = (error as Error).cause ?? error;
    return { kind: cause instanceof AssertionError ? 'check' : 'crash', message: String(cause) };
  }
}
