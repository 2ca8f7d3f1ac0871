import { SENSE_FORMATS } from '#sense-formats';
import { groupBy } from '../reports/group-by';
import type { SiteRequirement, SuiteScenario } from '../reports/site/site-data';
import { isAbout, topicsOfRequirement, topicsOfScenario } from './lookup/topics';
import { worstFirst } from './outcomes';
import { data, report, type SiteScenario } from './report';

export interface Topic {
  /** The statements that are about it. */
  readonly requirements: readonly SiteRequirement[];
  /** Their scenarios, and all others whose steps mention it. A failure counts only if it accuses such a statement. */
  readonly scenarios: readonly SiteScenario[];
}

interface Index {
  readonly requirements: ReadonlyMap<string, readonly SiteRequirement[]>;
  readonly scenarios: ReadonlyMap<string, readonly SuiteScenario[]>;
}

let index: Index | undefined;

/** Made when it is first needed, so that the site opens without it. */
function topicIndex(): Index {
  return (index ??= {
    requirements: groupBy(data.requirements, (requirement) => topicsOfRequirement(requirement, SENSE_FORMATS)),
    scenarios: groupBy(data.scenarios, (scenario) => topicsOfScenario(scenario, SENSE_FORMATS)),
  });
}

/** For one device, if one is given or the topic has one. */
export function topicOf(key: string, device = /^(?:command|sense)\/(stc3800|3420)/.exec(key)?.[1]): Topic {
  const requirements = (topicIndex().requirements.get(key) ?? []).filter((each) => !device || isAbout(device, each));
  const own = requirements.flatMap(({ id }) => report.scenariosOf(id));
  const mentioning = (topicIndex().scenarios.get(key) ?? [])
    .flatMap(({ id }) => report.scenarioById.get(id) ?? [])
    .map((each): SiteScenario => (each.verdict === 'fail' ? { ...each, verdict: 'not-accused' } : each));
  const worst = new Map<string, SiteScenario>();
  for (const each of worstFirst([...own, ...mentioning]))
    if (each.device === (device ?? each.device) && !worst.has(each.id)) worst.set(each.id, each);
  return { requirements, scenarios: [...worst.values()] };
}

/** The topics that some step mentions. */
export function mentionedTopics(prefix: string): string[] {
  return [...topicIndex().scenarios.keys()].filter((key) => key.startsWith(prefix));
}
