import { DATA_BUGS } from './blind/data';
import { POSITION_BUGS } from './blind/position';
import { SAFEGUARD_BUGS } from './blind/safeguards';

export const BUGS = [...DATA_BUGS, ...POSITION_BUGS, ...SAFEGUARD_BUGS];
