import { DEVICES } from '../suite/devices';
import type { Scenario } from '../suite/scenarios';
import { senseSchema } from '../suite/sense-schema';
import { type Baseline, entriesOf, type KnownFailure } from './baseline';
import { findingId } from './findings';
import {
  blockedFromOutside,
  type Failure,
  failuresOf,
  isBlocked,
  isUsersOwn,
  type Results,
  type ScenarioResult,
} from './results';
import { changeOfManner, mannerOf } from './symptoms';
import { loadWithdrawn, type Withdrawn } from './withdrawn';

type Explained<Entry> = Entry & { readonly why: string };

/** How a run stands to a baseline. Only `known` and `excused` leave it in agreement. */
export interface BaselineComparison {
  readonly known: readonly Failure[];
  readonly newFailures: readonly Failure[];
  /** Listed, but failing in another way. */
  readonly changed: readonly Explained<ScenarioResult>[];
  /** Kept from a verdict, which the baseline does not expect. A regression can hide behind a known failure so. */
  readonly newlyBlocked: readonly ScenarioResult[];
  readonly unexpectedPasses: readonly ScenarioResult[];
  /** Entries for a scenario that is gone, or that this target no longer runs, or for a finding that is gone. */
  readonly stale: readonly Explained<KnownFailure>[];
  /** Entries that no longer fail, through no change in the target. */
  readonly excused: readonly Explained<KnownFailure>[];
}

/** An entry for a scenario that was not selected is left alone, so that a part of the suite can be run. */
export function compareWithBaseline(
  baseline: Baseline,
  results: Results,
  suite: readonly Scenario[],
  withdrawn: Withdrawn = loadWithdrawn(),
): BaselineComparison {
  const listed = new Map(baseline.failures.map((entry) => [entry.id, entry]));
  const failures = failuresOf(results);
  const changed = results.scenarios.flatMap((scenario) => {
    const [{ symptoms, requests } = {}, manner] = [listed.get(scenario.id), mannerOf(scenario)];
    const why = symptoms && manner && changeOfManner({ symptoms, requests }, manner);
    return why ? [{ ...scenario, why }] : [];
  });

  const ran = new Map(results.scenarios.map((scenario) => [scenario.id, scenario]));
  const lapseOf = lapses(results, suite);
  const lapsed = entriesOf(baseline).flatMap((entry) => {
    const lapse = lapseOf(entry.id);
    // An entry among the blocked says only that its scenario has no verdict, whatever the reason.
    if (!lapse || (!listed.has(entry.id) && ran.has(entry.id) && lapse.kind !== 'passing')) return [];
    const ours =
      listed.has(entry.id) && !entry.symptoms && lapse.kind !== 'blocked' && withdrawn[lapse.kind].includes(entry.id);
    const why = ours ? `${lapse.why}, because the suite has changed` : lapse.why;
    return [{ entry: { ...entry, why }, excused: ours || lapse.kind === 'blocked', scenario: ran.get(entry.id) }];
  });
  const departures = lapsed.filter(({ excused }) => !excused);

  return {
    known: failures.filter(({ id }) => listed.has(id) && !changed.some((scenario) => scenario.id === id)),
    newFailures: failures.filter(({ id }) => !listed.has(id)),
    changed,
    newlyBlocked: newlyBlocked(baseline, results, suite),
    unexpectedPasses: departures.flatMap(({ scenario }) => (scenario?.verdict === 'pass' ? [scenario] : [])),
    stale: departures.filter(({ scenario }) => scenario?.verdict !== 'pass').map(({ entry }) => entry),
    excused: lapsed.filter(({ excused }) => excused).map(({ entry }) => entry),
  };
}

export function agrees({ newFailures, changed, newlyBlocked, unexpectedPasses, stale }: BaselineComparison): boolean {
  return [newFailures, changed, newlyBlocked, unexpectedPasses, stale].every(({ length }) => length === 0);
}

/** As in "3 known failures, 0 new". */
export function describeComparison({ known, newFailures, changed, newlyBlocked, excused }: BaselineComparison): string {
  const others = { changed, 'newly blocked': newlyBlocked, 'blocked or withdrawn since': excused };
  return [
    `${known.length} known failures`,
    `${newFailures.length} new`,
    ...Object.entries(others).flatMap(([words, { length }]) => (length > 0 ? [`${length} ${words}`] : [])),
  ].join(', ');
}

interface Lapse {
  readonly kind: keyof Withdrawn | 'blocked';
  readonly why: string;
}

/** Why an ID is no failure in this run. Nothing if it is one, or if the run cannot tell. */
function lapses(results: Results, suite: readonly Scenario[]): (id: string) => Lapse | undefined {
  const existing = new Set(suite.map(({ id }) => id));
  const ran = new Map(results.scenarios.map((scenario) => [scenario.id, scenario]));
  const ranWhole = (name: string): boolean => suite.every(({ id, device }) => device !== name || ran.has(id));
  const findable = possibleFindings();
  return (id) => {
    const [device, scenario] = [findable.get(id), ran.get(id)];
    if (results.findings.some((finding) => finding.id === id)) return undefined;
    if (device) return ranWhole(device) ? { kind: 'passing', why: 'no dump breaks this rule now' } : undefined;
    // The user's own features are known only to a run of them.
    if (!scenario && isUsersOwn({ id }) && !suite.some(isUsersOwn)) return undefined;
    if (!scenario) return existing.has(id) ? undefined : { kind: 'unjudged', why: 'no scenario has this ID' };
    if (scenario.verdict === 'fail' || scenario.verdict === 'error') return undefined;
    if (scenario.verdict === 'pass') return { kind: 'passing', why: 'it passes now' };
    if (isBlocked(scenario)) return { kind: 'blocked', why: 'it is now blocked' };
    return { kind: 'unjudged', why: `it is now ${scenario.verdict}` };
  };
}

/** The ID of each finding that a run could make, with its device. */
function possibleFindings(): Map<string, string> {
  return new Map(
    DEVICES.flatMap(({ hardware, senseSchemas }) =>
      senseSchemas
        .flatMap((name) => senseSchema(name).allOf)
        .map(({ title }) => [findingId(hardware, title), hardware]),
    ),
  );
}

function newlyBlocked(baseline: Baseline, results: Results, suite: readonly Scenario[]): ScenarioResult[] {
  const listed = new Set(entriesOf(baseline).map(({ id }) => id));
  const unlisted = ({ id }: Pick<Scenario, 'id'>): boolean => !listed.has(id);
  if (baseline.blocked) return results.scenarios.filter(isBlocked).filter(unlisted);

  // A format 1 baseline does not list blocked scenarios. A blocker within the selection is judged as a failure itself.
  // One outside it counts as new, unless a listed scenario names its requirement or is blocked by it. A blocked
  // scenario without a trace did nothing wrong itself, and is left out.
  const expected = new Set([
    ...suite.flatMap((scenario) => (unlisted(scenario) ? [] : scenario.requirements)),
    ...results.scenarios.flatMap((scenario) => (unlisted(scenario) ? [] : (scenario.blockedBy ?? []))),
  ]);
  return blockedFromOutside(results).filter(
    ({ trace, blockedBy = [] }) => trace && !blockedBy.some((id) => expected.has(id)),
  );
}
