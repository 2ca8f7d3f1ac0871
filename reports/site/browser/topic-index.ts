import { SENSE_FORMATS } from '#sense-formats';
import { groupBy } from '../../group-by';
import { topicsOfRequirement, topicsOfScenario } from '../lookup/topics';
import type { SiteRequirement, SiteScenario } from '../site-data';
import { report, scenariosOf, worstFirst } from './report';

export interface Topic {
  /** The statements that are about it. */
  readonly requirements: readonly SiteRequirement[];
  /** Their scenarios, and all others whose steps mention it. */
  readonly scenarios: readonly SiteScenario[];
}

interface Index {
  readonly requirements: ReadonlyMap<string, readonly SiteRequirement[]>;
  readonly scenarios: ReadonlyMap<string, readonly SiteScenario[]>;
}

let index: Index | undefined;

/** Made when it is first needed, so that the site opens without it. */
function topicIndex(): Index {
  return (index ??= {
    requirements: groupBy(report.requirements, (requirement) => topicsOfRequirement(requirement, SENSE_FORMATS)),
    scenarios: groupBy(report.scenarios, (scenario) => topicsOfScenario(scenario, SENSE_FORMATS)),
  });
}

export function topicOf(key: string): Topic {
  const requirements = topicIndex().requirements.get(key) ?? [];
  const mentioning = topicIndex().scenarios.get(key) ?? [];
  // Two devices share the STC manual, and a table for one should not count the other's scenarios.
  const device = /^(?:command|sense)\/(stc3800|3420)/.exec(key)?.[1];
  const own = requirements.flatMap(scenariosOf).filter((scenario) => scenario.device === (device ?? scenario.device));
  return { requirements, scenarios: worstFirst([...new Set([...own, ...mentioning])]) };
}

/** The topics that some step mentions. */
export function mentionedTopics(prefix: string): string[] {
  return [...topicIndex().scenarios.keys()].filter((key) => key.startsWith(prefix));
}
