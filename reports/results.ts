import { VERSION } from '../schemas/package';
import { decides } from '../suite/evidence';
import type { Conclusion } from '../suite/conclusion';
import type { Scenario } from '../suite/scenarios';
import type { Suite } from '../suite/suite';
import { REFERENCE_NAME } from '../targets/reference/reference-target';
import type { Greeting } from '../targets/target';
import { type Certificate, certify } from './certificate';
import { type Finding, findInDumps } from './findings';
import type { TargetOrigin } from './rerun';
import { summarize, type Summary } from './summary';

export type ScenarioResult = Omit<Scenario, 'tags' | 'steps' | 'subjects' | 'vouchesFor' | 'reliesOn'> & Conclusion;

export type Failure = ScenarioResult | Finding;

/** The content of results.json. */
export interface Results {
  readonly formatVersion: 1;
  readonly suite: { readonly name: string; readonly version: string };
  readonly target: Omit<Greeting, 'protocol'> & TargetOrigin;
  readonly summary: Summary;
  readonly certificates: readonly Certificate[];
  readonly findings: readonly Finding[];
  readonly scenarios: readonly ScenarioResult[];
}

const NEVER_RAN: Conclusion = { verdict: 'error', problem: { message: 'the scenario was selected but never ran' } };

export function gatherResults(
  suite: Suite,
  origin: TargetOrigin,
  { name, version, devices, capabilities }: Greeting,
  selected: readonly Scenario[],
  conclusions: ReadonlyMap<Scenario, Conclusion>,
): Results {
  const scenarios = selected.map((scenario) => {
    const { id, device, name, requirements, evidence, witnessed, level, impact, essential, file, line } = scenario;
    const conclusion = conclusions.get(scenario) ?? NEVER_RAN;
    return { id, device, name, requirements, evidence, witnessed, level, impact, essential, file, line, ...conclusion };
  });
  const findings = findInDumps(scenarios, suite.catalogue);
  return {
    formatVersion: 1,
    suite: { name: 'tapecert', version: VERSION },
    target: { ...origin, name, version, devices, capabilities },
    summary: summarize(scenarios),
    certificates: certify(suite, scenarios, findings),
    findings,
    scenarios,
  };
}

export function isOnModel({ target }: Results): boolean {
  return target.name === REFERENCE_NAME;
}

/** Whatever a run holds against its target: failed scenarios, and findings in its sense dumps. */
export function failuresOf({ scenarios, findings }: Results): Failure[] {
  return [...scenarios.filter(({ verdict }) => verdict === 'fail'), ...findings];
}

export function accusedBy(failure: Failure): readonly string[] {
  return ('broken' in failure ? failure.broken : undefined) ?? failure.requirements;
}

/** Failures against what a manual says outright or a real program needs. The model is held to our own readings too. */
export function nonconformities(results: Results): Failure[] {
  return failuresOf(results).filter((failure) => decides(failure) || isOnModel(results));
}
