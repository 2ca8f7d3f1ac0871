import { ibm3410 } from './ibm3410/ibm3410';
import { ibm3480 } from './ibm3480/ibm3480';
import { ibm3420, stc3800 } from './stc3800/stc3800';
import type { SubsystemBuilder } from './subsystem';

/** Every device that the model can be, by its name in a configuration. */
export const SUBSYSTEMS: Readonly<Record<string, SubsystemBuilder>> = {
  3410: ibm3410,
  3480: ibm3480,
  3420: ibm3420,
  stc3800,
};
