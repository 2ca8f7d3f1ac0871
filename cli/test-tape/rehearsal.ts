import { runScenarios } from '../../runner/run-scenarios';
import type { Scenario } from '../../suite/scenarios';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import type { Ccw, Configuration, Csw, Medium, Target } from '../../targets/target';

/** A request of a scenario. A channel program comes with the status that the model gave it. */
export type Asked =
  | { readonly name: 'configure'; readonly configuration: Configuration; readonly notApplicable?: string }
  | { readonly name: 'mount'; readonly unit: number; readonly medium: Medium }
  | { readonly name: 'start'; readonly unit: number; readonly program: readonly Ccw[]; readonly csws: readonly Csw[] };

export interface Rehearsal {
  readonly scenario: Scenario;
  readonly requests: readonly Asked[];
}

/** Runs plain scenarios on the model, to learn what each asks. */
export async function rehearse(scenarios: readonly Scenario[], onProgress: () => void): Promise<Rehearsal[]> {
  const model = new ReferenceTarget();
  const asked = new Map<Scenario, Asked[]>();
  let requests: Asked[] = [];
  const recorder: Target = {
    greet: () => model.greet(),
    configure(configuration) {
      requests.push({ name: 'configure', configuration });
      return model.configure(configuration);
    },
    mount(request) {
      requests.push({ name: 'mount', unit: request.unit, medium: request.medium });
      return model.mount(request);
    },
    async start(request) {
      const outcome = await model.start(request);
      requests.push({ name: 'start', unit: request.unit, program: request.program, csws: outcome.csws });
      return outcome;
    },
  };
  await runScenarios({
    scenarios,
    target: recorder,
    greeting: await model.greet(),
    onConclusion(scenario, { verdict }) {
      if (verdict === 'pass') asked.set(scenario, requests);
      requests = [];
      onProgress();
    },
  });
  return [...asked].map(([scenario, requests]) => ({ scenario, requests }));
}
