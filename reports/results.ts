import { VERSION } from '../schemas/package';
import type { Catalogue } from '../suite/catalogue';
import { decides } from '../suite/evidence';
import type { Conclusion } from '../suite/conclusion';
import { OWN_PREFIX, type Scenario } from '../suite/scenarios';
import type { Shard } from '../suite/selection';
import type { Suite } from '../suite/suite';
import { REFERENCE_NAME } from '../targets/reference/reference-target';
import type { Greeting } from '../targets/target';
import type { Cause } from './causes/cause';
import { findCauses } from './causes/find-causes';
import { knownCausesOf } from './causes/known-causes';
import { type Certificate, certify } from './certificate';
import { type Finding, findInDumps } from './findings';
import { type HarmedProgram, harmedPrograms } from './programs';
import type { TargetOrigin } from './rerun';
import { summarize, type Summary } from './summary';

export type ScenarioResult = Omit<Scenario, 'tags' | 'steps' | 'subjects' | 'vouchesFor' | 'reliesOn'> & Conclusion;

export type Failure = ScenarioResult | Finding;

/** The content of results.json. */
export interface Results {
  readonly formatVersion: 1;
  readonly suite: { readonly name: string; readonly version: string };
  readonly target: Omit<Greeting, 'protocol'> & TargetOrigin;
  /** Which part of a run this is, and the options that chose the whole, in words. */
  readonly shard?: Shard & { readonly selection: string };
  readonly summary: Summary;
  readonly certificates: readonly Certificate[];
  readonly causes: readonly Cause[];
  readonly programs: readonly HarmedProgram[];
  readonly findings: readonly Finding[];
  readonly scenarios: readonly ScenarioResult[];
}

const NEVER_RAN: Conclusion = { verdict: 'error', problem: { message: 'the scenario was selected but never ran' } };

export function gatherResults(
  suite: Suite,
  origin: TargetOrigin,
  { name, version, executable, devices, capabilities }: Greeting,
  selected: readonly Scenario[],
  conclusions: ReadonlyMap<Scenario, Conclusion>,
): Results {
  const scenarios = selected.map((scenario) => {
    const { id, device, name, requirements, evidence, witnessed, level, impact, essential, file, line } = scenario;
    const conclusion = conclusions.get(scenario) ?? NEVER_RAN;
    return { id, device, name, requirements, evidence, witnessed, level, impact, essential, file, line, ...conclusion };
  });
  const target = { ...origin, name, version, executable, devices, capabilities };
  return judge(suite, { suite: { name: 'tapecert', version: VERSION }, target, scenarios });
}

/** Works out whatever follows from the scenarios' verdicts and is not given. A user's own scenarios earn no certificate. */
export function judge(
  suite: Suite,
  run: Pick<Results, 'suite' | 'target' | 'scenarios'> & Partial<Pick<Results, 'findings' | 'certificates'>>,
): Results {
  const { target, scenarios, findings = findInDumps(scenarios, suite.catalogue) } = run;
  const { certificates = scenarios.every(isUsersOwn) ? [] : certify(suite, scenarios, findings) } = run;
  const failures = failuresOf({ scenarios, findings });
  const known = failures.length > 0 ? knownCausesOf(target.name) : [];
  const causes = findCauses(failures, scenarios, suite.catalogue, known);
  return {
    formatVersion: 1,
    suite: run.suite,
    target,
    summary: summarize(scenarios),
    certificates,
    causes,
    programs: harmedPrograms(causes),
    findings,
    scenarios,
  };
}

export function isOnModel({ target }: Results): boolean {
  return target.name === REFERENCE_NAME;
}

/** Whatever a run holds against its target: failed scenarios, and findings in its sense dumps. */
export function failuresOf({ scenarios, findings }: Pick<Results, 'scenarios' | 'findings'>): Failure[] {
  return [...scenarios.filter(({ verdict }) => verdict === 'fail'), ...findings];
}

export function accusedBy(failure: Failure): readonly string[] {
  return ('broken' in failure ? failure.broken : undefined) ?? failure.requirements;
}

/** Failures against what a manual says outright or a real program needs. The model is held to our own readings too. */
export function nonconformities(results: Results): Failure[] {
  return failuresOf(results).filter((failure) => decides(failure) || isOnModel(results));
}

export function isUsersOwn({ id }: { readonly id: string }): boolean {
  return id.startsWith(OWN_PREFIX);
}

/** Untested through something that the target did, and not for want of the means. */
export function isBlocked({ verdict, blockedBy, trace }: ScenarioResult): boolean {
  return verdict === 'untested' && (blockedBy ?? trace) !== undefined;
}

/** Blocked by a voucher that was run for their sake but not selected, so that the run shows no failure for it. */
export function blockedFromOutside({ scenarios, causes }: Results): ScenarioResult[] {
  const accounted = new Set(causes.flatMap(({ blocked }) => blocked));
  return scenarios.filter(({ id, blockedBy }) => blockedBy && !accounted.has(id));
}

/** A failure that blocks a selected scenario counts, selected or not: a narrow run must not turn it into a success. */
export function conforms(results: Results, catalogue: Catalogue): boolean {
  const deciding = (id: string): boolean => {
    const { evidence = 'inferred', witnesses } = catalogue.get(id) ?? {};
    return isOnModel(results) || decides({ evidence, witnessed: witnesses !== undefined });
  };
  return (
    nonconformities(results).length === 0 &&
    !blockedFromOutside(results).some(({ blockedBy }) => blockedBy?.some(deciding))
  );
}
