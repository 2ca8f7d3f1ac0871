import type { RawConclusion } from '../raw-conclusion';
import type { Scenario } from '../../suite/scenarios';
import type { TargetChoice } from '../../targets/open-target';
import type { Greeting } from '../../targets/target';

/** What a child is sent. It opens the target with its first. */
export interface Assignment {
  readonly choice: TargetChoice;
  readonly greeting: Greeting;
  readonly scenarios: readonly Scenario[];
}

/** What it sends back: a conclusion for each scenario, and then word that it is free. */
export type Answer = { readonly id: string; readonly conclusion: RawConclusion } | 'free';
