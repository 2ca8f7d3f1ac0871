import path from 'node:path';
import type { Suite } from '../suite/suite';
import { groupBy } from './group-by';
import type { StoredResults } from './read-results';
import { judge, type Results, type ScenarioResult } from './results';

/** Results, with the name by which the user gave them. */
export interface Part {
  readonly place: string;
  readonly results: StoredResults;
}

/**
 * One set of results for each target, in the order given. The shards of a run are joined, and so are runs of one target
 * that have no scenario in common. Runs that do have one are there to be compared, so they stay apart.
 */
export function joinResults(parts: readonly Part[], suite: Suite): Results[] {
  const [sharded, whole] = [
    parts.filter(({ results }) => results.shard),
    parts.filter(({ results }) => !results.shard),
  ];
  const shardSets = shardSetsOf(sharded);
  const problems = shardSets.flatMap(problemsOf);
  if (problems.length > 0) throw new Error(problems.join('; '));
  const places = whole.map(({ place }) => path.resolve(place.replace(/results\.json$/, '')));
  const twice = whole.find((_, index) => places.indexOf(places[index] ?? '') !== index);
  if (twice) throw new Error(`${twice.place} is repeated`);

  const position = ([first]: readonly [Part, ...Part[]]): number => parts.indexOf(first);
  const runs = [...shardSets, ...whole.map((part): [Part] => [part])].sort(
    (one, other) => position(one) - position(other),
  );
  const targets: [Part, ...Part[]][] = [];
  for (const run of runs) {
    const same = targets.find((target) => belongTogether(target, run));
    if (same) same.push(...run);
    else targets.push([...run]);
  }
  return targets.map((target) => joined(target, suite));
}

/** What tells targets apart, besides the command that starts them. Results without causes are the first release's. */
function identityOf({ results: { target, suite, causes } }: Part): string {
  return JSON.stringify([
    target.name,
    target.version,
    target.imageFormat ?? 'aws',
    suite.version,
    causes !== undefined,
  ]);
}

/** The machines of a CI may each have the emulator at another path. So that path parts only sets that would clash. */
function shardSetsOf(parts: readonly Part[]): [Part, ...Part[]][] {
  const runOf = (part: Part): string =>
    `${identityOf(part)} ${part.results.shard?.count} ${part.results.shard?.selection}`;
  return [...groupBy(parts, runOf).values()].flatMap((set) => {
    const repeats = new Set(set.map(({ results }) => results.shard?.index)).size < set.length;
    return repeats ? [...groupBy(set, ({ results }) => results.target.spec).values()] : [set];
  });
}

function problemsOf(set: readonly [Part, ...Part[]]): string[] {
  const { target, shard: { count = 0, selection = '' } = {} } = set[0].results;
  const run = `${target.name} ${target.version}${selection && ` (${selection})`}`;
  const misnumbered = Array.from({ length: count }, (_, index) => index + 1).flatMap((index) => {
    const places = set.filter(({ results }) => results.shard?.index === index).map(({ place }) => place);
    if (places.length === 1) return [];
    const problem = places.length === 0 ? 'is missing' : `is repeated, in ${places.join(' and ')}`;
    return [`shard ${index}/${count} of ${run} ${problem}`];
  });
  if (misnumbered.length > 0) return misnumbered;
  const ids = set.flatMap(({ results }) => results.scenarios.map(({ id }) => id));
  return new Set(ids).size < ids.length
    ? [`the shards of ${run} overlap, so they are not all from the same suite`]
    : [];
}

function belongTogether(one: readonly [Part, ...Part[]], other: readonly [Part, ...Part[]]): boolean {
  if (identityOf(one[0]) !== identityOf(other[0]) || one[0].results.target.spec !== other[0].results.target.spec)
    return false;
  const ids = new Set(one.flatMap(({ results }) => results.scenarios.map(({ id }) => id)));
  return other.every(({ results }) => results.scenarios.every(({ id }) => !ids.has(id)));
}

function joined(parts: readonly [Part, ...Part[]], suite: Suite): Results {
  const [{ results: first }] = parts;
  const today = new Map(suite.scenarios.map((scenario, index) => [scenario.id, { ...scenario, index }]));
  const order = ({ id }: ScenarioResult): number => today.get(id)?.index ?? today.size;
  // The first release's scenarios have neither field.
  const completed = (scenario: ScenarioResult): ScenarioResult => {
    const { impact = 'detail', essential = false } = { ...today.get(scenario.id), ...scenario };
    return { ...scenario, impact, essential };
  };
  const scenarios = parts
    .flatMap(({ results }) => results.scenarios.map(completed))
    .sort((one, other) => order(one) - order(other));
  // A lone run keeps the findings and certificates that its own release gave it.
  return judge(suite, { ...(parts.length === 1 ? first : { suite: first.suite, target: first.target }), scenarios });
}
