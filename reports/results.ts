import { VERSION } from '../schemas/package';
import { type Conclusion, type Verdict, VERDICTS } from '../suite/conclusion';
import type { Scenario } from '../suite/scenarios';
import { REFERENCE_NAME } from '../targets/reference/reference-target';
import type { Greeting } from '../targets/target';

export type ScenarioResult = Omit<Scenario, 'tags'> & Conclusion;

export type Summary = Readonly<Record<Verdict | 'total', number>>;

/** The content of results.json. */
export interface Results {
  readonly formatVersion: 1;
  readonly suite: { readonly name: string; readonly version: string };
  readonly target: Omit<Greeting, 'protocol'> & { readonly spec: string };
  readonly summary: Summary;
  readonly scenarios: readonly ScenarioResult[];
}

const NEVER_RAN: Conclusion = { verdict: 'error', problem: { message: 'the scenario was selected but never ran' } };

export function gatherResults(
  spec: string,
  { name, version, devices, capabilities }: Greeting,
  selected: readonly Scenario[],
  conclusions: ReadonlyMap<Scenario, Conclusion>,
): Results {
  const scenarios = selected.map((scenario) => {
    const { id, device, name, requirements, evidence, level, file, line } = scenario;
    return { id, device, name, requirements, evidence, level, file, line, ...(conclusions.get(scenario) ?? NEVER_RAN) };
  });
  return {
    formatVersion: 1,
    suite: { name: 'tapecert', version: VERSION },
    target: { spec, name, version, devices, capabilities },
    summary: summarize(scenarios),
    scenarios,
  };
}

export function summarize(scenarios: readonly Conclusion[]): Summary {
  const counts = VERDICTS.map((verdict) => [
    verdict,
    scenarios.filter((scenario) => scenario.verdict === verdict).length,
  ]);
  return { total: scenarios.length, ...Object.fromEntries(counts) } as Summary;
}

export function isOnModel({ target }: Results): boolean {
  return target.name === REFERENCE_NAME;
}

/** Failures against what a manual says outright. The model is held to our own readings too. */
export function nonconformities(results: Results): ScenarioResult[] {
  return results.scenarios.filter(
    ({ verdict, evidence }) => verdict === 'fail' && (evidence === 'manual' || isOnModel(results)),
  );
}
