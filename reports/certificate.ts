import type { Verdict } from '../suite/conclusion';
import { DEVICES } from '../suite/devices';
import { CERTIFIED_LEVELS, type Level } from '../suite/levels';
import type { Scenario } from '../suite/scenarios';
import type { Finding } from './findings';
import type { ScenarioResult } from './results';
import { counted, summarize, type Summary } from './summary';

export const OBSTACLES = ['fail', 'finding', 'error', 'untested', 'not-run'] as const;
export type Obstacle = (typeof OBSTACLES)[number];

/** One level of one device. Only what a manual says outright has a part in it, and a baseline has none. */
export interface Certificate {
  readonly device: string;
  readonly level: Level;
  readonly granted: boolean;
  /** The level's `manual` scenarios in this run. */
  readonly summary: Summary;
  /** The IDs of the scenarios and findings that stand in the way. */
  readonly obstacles: Readonly<Record<Obstacle, readonly string[]>>;
}

/** `refused` says that the device is wrong; `incomplete`, only that the run does not show it to be right. */
export type Standing = 'granted' | 'refused' | 'incomplete';

/** What a reader must know about a device's certificate. */
export const CAVEATS: Readonly<Partial<Record<string, string>>> = {
  3420:
    "The 3420's certificate rests on the STC 3600/3800 Product Description (ET 050-0), a compatible subsystem, " +
    "and not on IBM's own manual.",
};

/** For each device that had a part in the run, each level that the whole suite has a `manual` scenario for. */
export function certify(
  suite: readonly Scenario[],
  results: readonly ScenarioResult[],
  findings: readonly Finding[],
): Certificate[] {
  const verdicts = new Map(results.map(({ id, verdict }) => [id, verdict]));
  const devices = DEVICES.filter(({ name }) => results.some(({ device }) => device === name));
  return devices.flatMap(({ name: device }) =>
    CERTIFIED_LEVELS.flatMap((level) => {
      const ofLevel = suite.filter((scenario) => scenario.device === device && scenario.level === level);
      const deciding = ofLevel.filter(({ evidence }) => evidence === 'manual').map(({ id }) => id);
      if (deciding.length === 0) return [];
      const ids = new Set(ofLevel.map(({ id }) => id));
      const having = (verdict: Verdict | undefined): string[] => deciding.filter((id) => verdicts.get(id) === verdict);
      const obstacles = {
        fail: having('fail'),
        finding: findings
          .filter(({ evidence, scenarios }) => evidence === 'manual' && scenarios.some((id) => ids.has(id)))
          .map(({ id }) => id),
        error: having('error'),
        untested: having('untested'),
        'not-run': having(undefined),
      };
      const summary = summarize(results.filter(({ id, evidence }) => ids.has(id) && evidence === 'manual'));
      const granted = summary.pass > 0 && OBSTACLES.every((obstacle) => obstacles[obstacle].length === 0);
      return [{ device, level, granted, summary, obstacles }];
    }),
  );
}

export function standingOf({ granted, obstacles }: Certificate): Standing {
  if (granted) return 'granted';
  return obstacles.fail.length + obstacles.finding.length > 0 ? 'refused' : 'incomplete';
}

/** What stands in the way, in a few words; nothing if the level is granted. */
export function describeObstacles({ granted, obstacles }: Certificate): string {
  const words: Record<Obstacle, (count: number) => string> = {
    fail: (count) => `${count} failed`,
    finding: (count) => `${counted(count, 'sense rule')} broken`,
    error: (count) => counted(count, 'error'),
    untested: (count) => `${count} untested`,
    'not-run': (count) => `${count} not run`,
  };
  const parts = OBSTACLES.flatMap((kind) => (obstacles[kind].length > 0 ? [words[kind](obstacles[kind].length)] : []));
  return parts.join(', ') || (granted ? '' : 'no scenario applies');
}
