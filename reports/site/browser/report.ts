/** The data that the page carries, and the indexes that the views look it up by. */

import { groupBy } from '../../group-by';
import type { Outcome, SiteData, SiteRequirement, SiteScenario } from '../site-data';

export const report = JSON.parse(document.getElementById('data')?.textContent ?? '') as SiteData;

export const requirementById = new Map(report.requirements.map((requirement) => [requirement.id, requirement]));
export const scenarioById = new Map(report.scenarios.map((scenario) => [scenario.id, scenario]));
export const findingsByRequirement = groupBy(report.findings, ({ requirements }) => requirements);

/** What most needs a reader's attention comes first. */
export const OUTCOMES: readonly Outcome[] = ['fail', 'error', 'untested', 'pass', 'not-applicable', 'not-run'];

const scenariosByRequirement = groupBy(worstFirst(report.scenarios), ({ requirements }) => requirements);

export function scenariosOf({ id }: SiteRequirement): readonly SiteScenario[] {
  return scenariosByRequirement.get(id) ?? [];
}

/** Of its scenarios, and a failure for each finding. */
export function outcomesOf(requirement: SiteRequirement): Outcome[] {
  const findings = findingsByRequirement.get(requirement.id) ?? [];
  return [...findings.map((): Outcome => 'fail'), ...scenariosOf(requirement).map(({ verdict }) => verdict)];
}

export function worstFirst(scenarios: readonly SiteScenario[]): SiteScenario[] {
  return scenarios.toSorted((one, other) => OUTCOMES.indexOf(one.verdict) - OUTCOMES.indexOf(other.verdict));
}
