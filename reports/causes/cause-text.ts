import { PROGRAMS, type Witness } from '../../suite/witnesses';
import { HOW_KNOWN } from '../programs';
import { counted } from '../summary';
import type { Cause } from './cause';

export function gradeOf({ impact, decides }: Cause): string {
  return decides ? impact : `${impact}, advice`;
}

/** As in "3410, 3420: 5 failed, 2 blocked". */
export function reachOf({ devices, scenarios, findings, blocked }: Cause): string {
  const counts = [
    scenarios.length > 0 && `${scenarios.length} failed`,
    findings.length > 0 && `${counted(findings.length, 'sense rule')} broken`,
    blocked.length > 0 && `${blocked.length} blocked`,
  ];
  return `${devices.join(', ')}: ${counts.filter(Boolean).join(', ')}`;
}

export function describeHarm({ program, effect, known }: Witness): string {
  return `${PROGRAMS[program]} (${HOW_KNOWN[known]}): ${effect}`;
}

/** In one line: the first harm in full, and the other programs by name. */
export function whoIsHurt({ impact, harms }: Cause): string {
  const [first] = harms;
  if (!first) return impact === 'data' ? 'Anyone who keeps data on it.' : 'No program that we know of.';
  const others = new Set(harms.flatMap(({ program }) => (program === first.program ? [] : PROGRAMS[program])));
  return `${describeHarm(first)}${others.size > 0 ? ` Also ${[...others].join('; ')}.` : ''}`;
}
