import type { Baseline } from '../../reports/baseline';
import { OWN_PREFIX, type Scenario } from '../../suite/scenarios';

interface Found {
  readonly requirement: string;
  readonly symptom: string;
}

/**
 * The findings that a baseline lists already: under a scenario of their requirement, be it the suite's or one from
 * found.feature, or by their symptom under one of the fixed sequences, which may accuse any requirement.
 */
export function knownAmong<Finding extends Found>(
  findings: readonly Finding[],
  { failures }: Baseline,
  suite: readonly Scenario[],
  device: string,
): Finding[] {
  const scenarios = new Map(suite.filter((scenario) => scenario.device === device).map((each) => [each.id, each]));
  const isOfSequences = (id: string): boolean => Boolean(scenarios.get(id)?.file.startsWith('features/sequences/'));
  const isListed = ({ requirement }: Found): boolean =>
    failures.some(
      ({ id }) =>
        id === `${OWN_PREFIX}${device}:${requirement}` ||
        (!isOfSequences(id) && scenarios.get(id)?.requirements.includes(requirement)),
    );
  // A symptom such as "02: wrong data" fits many bugs, so it excuses only one.
  const unclaimed = new Set(failures.flatMap(({ id, symptoms = [] }) => (isOfSequences(id) ? symptoms : [])));
  for (const { symptom } of findings.filter(isListed)) unclaimed.delete(symptom);
  return findings.filter((finding) => isListed(finding) || unclaimed.delete(finding.symptom));
}
