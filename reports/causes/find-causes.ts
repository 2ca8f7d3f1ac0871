import type { Catalogue } from '../../suite/catalogue';
import { decides } from '../../suite/evidence';
import { worstOf } from '../../suite/impact';
import { groupBy } from '../group-by';
import type { Failure, ScenarioResult } from '../results';
import { type Cause, harmsOf, mostHarmfulFirst } from './cause';
import { clearestFirst, type Fault, faultOf, groupAlike, isFinding, worseRequirementFirst } from './faults';
import { accountsFor, type KnownCause } from './known-causes';
import { knownWording, wordingOf } from './wording';

/** Groups failures by cause, the most harmful first. `scenarios` are all of the run, for those that a cause blocks. */
export function findCauses(
  failures: readonly Failure[],
  scenarios: readonly ScenarioResult[],
  catalogue: Catalogue,
  knownCauses: readonly KnownCause[],
): Cause[] {
  const faults = failures.map((failure) => faultOf(failure, catalogue));
  const knownCauseOf = (fault: Fault): KnownCause | undefined => knownCauses.find((each) => accountsFor(each, fault));
  const leading = new Set(faults.map(({ requirement }) => requirement.id));
  const causes = [
    ...[...groupBy(faults, (fault) => knownCauseOf(fault)?.title ?? []).values()].flatMap((group) =>
      causeOf(group, leading, knownCauseOf(group[0])),
    ),
    ...groupAlike(faults.filter((fault) => !knownCauseOf(fault))).flatMap((group) => causeOf(group, leading)),
  ].sort((one, other) => mostHarmfulFirst(one, other) || other.scenarios.length - one.scenarios.length);

  return causes.map((cause) => ({
    ...cause,
    title: distinctTitle(cause, causes),
    blocked: scenarios.filter((scenario) => blockerOf(scenario, causes) === cause).map(({ id }) => id),
  }));
}

/** `leading` has the requirements that some failure is chiefly about. Each belongs to that failure's cause alone. */
function causeOf(faults: readonly Fault[], leading: ReadonlySet<string>, known?: KnownCause): Cause[] {
  // A wrong bit may break several rules of a sense schema on the way. A scenario that shows it says better what it costs.
  const ofScenarios = faults.filter(({ failure }) => !isFinding(failure));
  const telling = (ofScenarios.length > 0 ? ofScenarios : faults).toSorted(clearestFirst);
  const [clearest] = telling;
  if (!clearest) return [];
  const failures = faults.map(({ failure }) => failure);
  const besides = faults.flatMap(({ accused }) => accused.filter(({ id }) => !leading.has(id)));
  const weighed = [...telling.map(({ requirement }) => requirement), ...besides].sort(worseRequirementFirst);
  const requirements = [...weighed, ...faults.map(({ requirement }) => requirement)];
  const accused = new Set(faults.flatMap((fault) => fault.accused.map(({ id }) => id)));
  const { title, ...words } = known ? knownWording(known) : wordingOf(clearest);
  return [
    {
      title,
      impact: worstOf(weighed.map(({ impact }) => impact)),
      decides: failures.some(decides),
      known: known !== undefined,
      devices: [...new Set(failures.map(({ device }) => device))].sort(),
      requirements: [...new Set(requirements.map(({ id }) => id))].filter((id) => accused.has(id)),
      scenarios: failures.filter((failure) => !isFinding(failure)).map(({ id }) => id),
      findings: failures.filter(isFinding).map(({ id }) => id),
      blocked: [],
      example: isFinding(clearest.failure) ? (clearest.failure.scenarios[0] ?? '') : clearest.failure.id,
      ...words,
      harms: harmsOf(weighed),
    },
  ];
}

/** Of several causes that block a scenario, the most harmful. None, if the failure that blocks it was not selected. */
function blockerOf({ blockedBy, device }: ScenarioResult, causes: readonly Cause[]): Cause | undefined {
  const blockers = blockedBy && causes.filter(({ requirements }) => requirements.some((id) => blockedBy.includes(id)));
  return blockers?.find(({ devices }) => devices.includes(device)) ?? blockers?.[0];
}

function distinctTitle(cause: Cause, causes: readonly Cause[]): string {
  const shared = causes.some((other) => other !== cause && other.title === cause.title);
  return shared ? `${cause.title} (${cause.requirements[0] ?? cause.example})` : cause.title;
}
