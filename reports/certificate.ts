import { type Catalogue } from '../suite/catalogue';
import { decides } from '../suite/evidence';
import type { Verdict } from '../suite/conclusion';
import { DEVICES } from '../suite/devices';
import { CERTIFIED_LEVELS, type CertifiedLevel } from '../suite/levels';
import type { Scenario } from '../suite/scenarios';
import type { Suite } from '../suite/suite';
import type { Finding } from './findings';
import type { ScenarioResult } from './results';
import { counted, summarize, type Summary } from './summary';

export const OBSTACLES = ['fail', 'finding', 'error', 'untested', 'not-run'] as const;
export type Obstacle = (typeof OBSTACLES)[number];

/** One level of one device. Advice has no part in it, and nor has a baseline. */
export interface Certificate {
  readonly device: string;
  readonly level: CertifiedLevel;
  readonly granted: boolean;
  /** The level's deciding scenarios in this run. */
  readonly summary: Summary;
  /** The IDs of the scenarios and findings that stand in the way. */
  readonly obstacles: Readonly<Record<Obstacle, readonly string[]>>;
}

/** `refused` says that the device is wrong; `incomplete`, only that the run does not show it to be right. */
export type Standing = 'granted' | 'refused' | 'incomplete';

/** What each level tells a user. */
export const LEVEL_MEANINGS: Readonly<Record<CertifiedLevel, string>> = {
  essential: 'data is safe on it, and known software runs',
  core: 'it does all that the manual says and plain channel programs can show',
  media: 'its tape has length, gaps and densities, and erasing takes room',
  sequencing: 'status comes in the right order, and busy conditions, Test I/O, Halt I/O and resets are right',
  operator: 'its keys, switches and lamps are right',
  multipath: 'it serves more than one channel path',
  timing: 'its operations take the right time',
  faults: 'it reports what goes wrong with its hardware or tape',
};

/** What a reader must know about a device's certificate. */
export const CAVEATS: Readonly<Partial<Record<string, string>>> = {
  3420:
    "IBM's manual of the 3420 is not among our sources. Its certificate rests on two things: what the manual of the " +
    'compatible STC 3600/3800 (ET 050-0) and that of the IBM 3410 (GA32-0022-0) both say, and what ' +
    "IBM's own programs need of a 3420 (VM/370's DDR; MVS 3.8's open and close, error recovery, IEHINITT, " +
    'stand-alone dump and dump/restore; and EREP). What only the STC manual says is advice.',
};

export function belongsTo(level: string, scenario: Pick<Scenario, 'level' | 'essential'>): boolean {
  return level === 'essential' ? scenario.essential : scenario.level === level;
}

/** For each device that had a part in the run, each level that the whole suite has a deciding scenario for. */
export function certify(suite: Suite, results: readonly ScenarioResult[], findings: readonly Finding[]): Certificate[] {
  const devices = DEVICES.filter(({ name }) => results.some(({ device }) => device === name));
  return devices.flatMap(({ name: device }) =>
    CERTIFIED_LEVELS.flatMap((level) => {
      const ofLevel = suite.scenarios.filter((scenario) => scenario.device === device && belongsTo(level, scenario));
      const deciding = ofLevel.filter(decides).map(({ id }) => id);
      if (deciding.length === 0) return [];
      const ids = new Set(ofLevel.map(({ id }) => id));
      const judged = results
        .filter((result) => ids.has(result.id) && decides(result))
        .map((result) => ({ id: result.id, verdict: verdictFor(level, result, suite.catalogue) }));
      const verdicts = new Map(judged.map(({ id, verdict }) => [id, verdict]));
      const having = (verdict: Verdict | undefined): string[] => deciding.filter((id) => verdicts.get(id) === verdict);
      const obstacles = {
        fail: having('fail'),
        finding: findings
          .filter((finding) => decides(finding) && finding.scenarios.some((id) => ids.has(id)))
          .filter(({ impact }) => level !== 'essential' || impact !== 'detail')
          .map(({ id }) => id),
        error: having('error'),
        untested: having('untested'),
        'not-run': having(undefined),
      };
      const summary = summarize(judged);
      const granted = summary.pass > 0 && OBSTACLES.every((obstacle) => obstacles[obstacle].length === 0);
      return [{ device, level, granted, summary, obstacles }];
    }),
  );
}

/** Essential does not mind a failure in a detail, provided that the scenario's other checks were all made and passed. */
function verdictFor(level: CertifiedLevel, result: ScenarioResult, catalogue: Catalogue): Verdict {
  const { verdict, broken = result.requirements, objections = [], unfinished } = result;
  if (level !== 'essential' || verdict !== 'fail') return verdict;
  if (broken.some((id) => catalogue.get(id)?.impact !== 'detail')) return 'fail';
  return unfinished || objections.some((objection) => objection.broken.length === 0) ? 'untested' : 'pass';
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
