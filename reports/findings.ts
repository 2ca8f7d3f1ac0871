import { SENSE_FORMATS } from '#sense-formats';
import { type Catalogue, evidenceOn } from '../suite/catalogue';
import { type Grounds } from '../suite/evidence';
import { deviceNamed } from '../suite/devices';
import { bytesOfHex } from '../suite/hex';
import type { Impact } from '../suite/impact';
import type { SenseRule } from '../suite/sense-layout';
import { formatOf, rulesBroken } from '../analysis/sense/formats';
import { groupBy } from './group-by';
import type { ScenarioResult } from './results';

/** A rule of a sense schema that a device's dumps break. It changes the verdict of no scenario. */
export interface Finding extends Grounds {
  readonly id: string;
  readonly device: string;
  /** The one that the rule is titled with. */
  readonly requirements: readonly [string];
  readonly rule: string;
  readonly impact: Impact;
  /** The first that broke it. */
  readonly dump: string;
  /** All that took such a dump. */
  readonly scenarios: readonly string[];
}

export function findingId(device: string, requirement: string): string {
  return `dumps:${device}:${requirement}`;
}

/** Validates every dump, and reports each broken rule once. */
export function findInDumps(scenarios: readonly ScenarioResult[], catalogue: Catalogue): Finding[] {
  // Many scenarios take the same dump.
  const judged = new Map<string, SenseRule[]>();
  const judgeOnce = (...dump: Parameters<typeof judge>): SenseRule[] => {
    const rules = judged.get(dump.join()) ?? judge(...dump);
    judged.set(dump.join(), rules);
    return rules;
  };
  const breaches = scenarios.flatMap(({ id, device, senseDumps = [], partialSenseDumps = [] }) =>
    [...senseDumps, ...partialSenseDumps].flatMap((dump, index) =>
      judgeOnce(device, dump, index >= senseDumps.length).map((rule) => ({
        scenario: id,
        device: deviceNamed(device).hardware,
        dump,
        rule,
      })),
    ),
  );
  return [...groupBy(breaches, ({ device, rule }) => findingId(device, rule.title))].map(([id, group]) => {
    const [{ device, dump, rule }] = group;
    const requirement = catalogue.get(rule.title);
    return {
      id,
      device,
      requirements: [rule.title],
      rule: [...new Set(group.map((breach) => breach.rule.description))].join(' '),
      // What the catalogue does not vouch for is no ground for an accusation.
      evidence: (requirement && evidenceOn(device, requirement)) ?? 'inferred',
      ...(requirement?.witnesses && evidenceOn(device, requirement) && { witnessed: true }),
      impact: requirement?.impact ?? 'detail',
      dump,
      scenarios: [...new Set(group.map(({ scenario }) => scenario))],
    };
  });
}

function judge(device: string, dump: string, partial: boolean): SenseRule[] {
  const bytes = bytesOfHex(dump);
  const format = formatOf(
    bytes,
    deviceNamed(device).senseSchemas.flatMap((name) => SENSE_FORMATS.get(name) ?? []),
  );
  return format ? rulesBroken(bytes, format, partial) : [];
}
