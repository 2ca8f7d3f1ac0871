import type { Baseline } from '../../reports/baseline';
import { OWN_PREFIX, type Scenario } from '../../suite/scenarios';

/**
 * Whether a baseline lists a finding already: under a scenario of its requirement, be it the suite's or one from
 * found.feature, or by its symptom under one of the fixed sequences, which may accuse any requirement.
 */
export function knownIn(
  baseline: Baseline | undefined,
  suite: readonly Scenario[],
  device: string,
): (requirement: string, signature: string) => boolean {
  const scenarios = new Map(suite.filter((scenario) => scenario.device === device).map((each) => [each.id, each]));
  return (requirement, signature) =>
    (baseline?.failures ?? []).some(({ id, symptoms = [] }) => {
      const scenario = scenarios.get(id);
      if (scenario?.file.startsWith('features/sequences/')) return symptoms.includes(signature);
      return scenario?.requirements.includes(requirement) ?? id === `${OWN_PREFIX}${device}:${requirement}`;
    });
}
