import { findInDumps } from '../../reports/findings';
import type { ScenarioResult } from '../../reports/results';
import type { Script } from './scripts';
import type { Stage } from './stage';

/** Most runs take the same few dumps. */
const soundDumps = new Set<string>();

/** What `tapecert run` would hold against the model after this scenario: its verdict, or a finding in its dumps. */
export async function objection(stage: Stage, script: Script): Promise<string | undefined> {
  try {
    const conclusion = await stage.play(script);
    const { verdict, problem, senseDumps, partialSenseDumps } = conclusion;
    if (verdict !== 'pass') return `${verdict}: ${problem?.message}`;

    const dumps = [script.device, senseDumps, partialSenseDumps].join(' ');
    if (soundDumps.has(dumps)) return undefined;
    const [finding] = findInDumps([{ ...conclusion, device: script.device } as ScenarioResult], new Map());
    if (!finding) soundDumps.add(dumps);
    return finding && `${finding.id}: ${finding.rule}`;
  } catch (error) {
    return String(error);
  }
}
