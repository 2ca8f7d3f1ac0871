import { VERSION } from '../schemas/package';
import { decides } from '../suite/evidence';
import type { Conclusion } from '../suite/conclusion';
import type { Scenario } from '../suite/scenarios';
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
  { name, version, devices, capabilities }: Greeting,
  selected: readonly Scenario[],
  conclusions: ReadonlyMap<Scenario, Conclusion>,
): Results {
  const scenarios = selected.map((scenario) => {
    const { id, device, name, requirements, evidence, witnessed, level, impact, essential, file, line } = scenario;
    const conclusion = conclusions.get(scenario) ?? NEVER_RAN;
    return { id, device, name, requirements, evidence, witnessed, level, impact, essential, file, line, ...conclusion };
  });
  const target = { ...origin, name, version, devices, capabilities };
  return judge(suite, { suite: { name: 'tapecert', version: VERSION }, target, scenarios });
}

/** Works out all that follows from the scenarios' verdicts. */
export function judge(suite: Suite, run: Pick<Results, 'suite' | 'target' | 'scenarios'>): Results {
  const { target, scenarios } = run;
  const findings = findInDumps(scenarios, suite.catalogue);
  const failures = failuresOf({ scenarios, findings });
  const known = failures.length > 0 ? knownCausesOf(target.name) : [];
  const causes = findCauses(failures, scenarios, suite.catalogue, known);
  return {
    formatVersion: 1,
    suite: run.suite,
    target,
    summary: summarize(scenarios),
    certificates: certify(suite, scenarios, findings),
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
