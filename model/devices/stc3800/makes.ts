import { PE, type Recording } from '../../media/recording';
import { type FaultTable, moving } from '../reel/drive-faults';
import type { Row } from '../reel/sense-table';
import { FAULTS } from './faults';
import { ibmRows } from './ibm-sense';
import type { Identity } from './sense';
import { stcRows } from './stc-sense';
import { IBM_UNITS, STC_UNITS, type UnitRange } from './unit-models';

/** Where the STC 3800 and the IBM 3803/3420 that it stands in for are known to differ. */
export interface Make {
  readonly units: UnitRange;
  readonly faults: FaultTable;
  /** The mode of Loop Write-to-Read at load point, if it is the same for all nine-track units. */
  readonly loopRecording?: Recording;
  senseRows(identity: Identity): readonly Row[];
}

export const STC: Make = { units: STC_UNITS, faults: FAULTS, senseRows: stcRows };

export const IBM: Make = {
  units: IBM_UNITS,
  faults: { ...FAULTS, 'a failed sensor lamp': { during: moving, effect: 'drops ready' } },
  // 3803-2/3420 Subsystem Description, page 24.
  loopRecording: PE,
  senseRows: ibmRows,
};
