import type { Suite } from '../suite/suite';
import type { Baseline } from './baseline';
import type { BaselineComparison } from './comparison';
import type { Coverage } from './coverage';
import type { Results } from './results';

/** What every report is made from. */
export interface Run {
  readonly suite: Suite;
  readonly results: Results;
  readonly coverage: Coverage;
  readonly baseline?: Baseline;
  readonly comparison?: BaselineComparison;
}
