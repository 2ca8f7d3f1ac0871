import { always, NO_TRACK, ofUnit, type Row, type Rule, setBy, troubledBy } from '../reel/sense-table';
import { type Identity, UNIT_TROUBLE_ROWS } from './sense';

/**
 * Sense byte 2. The 3410's manual (GA32-0022-0, Sense) says that it is the same on the 3420, so bits 6 and 7 stand for
 * "no track in error" in PE and NRZI.
 */
const trackInError: Rule = ({ last: { mode, findings } }) =>
  findings.tracksInError === 0 && mode !== 'gcr' ? NO_TRACK : findings.tracksInError & 0xff;

/** The fields in which the 3803/3420 differs from the STC, by the names that IBM's EREP and sense chart give them. */
export function ibmRows({ rpq, unitSerial, unitLevel }: Identity): Row[] {
  return [
    ...UNIT_TROUBLE_ROWS,
    ['2.7', trackInError], // track in error
    ['4.6', setBy('6.1', '7.0', '7.1', '7.2', '7.3', '7.4', '7.5', '7.7')], // TU check
    ['5.7', () => rpq], // RPQ
    ['6.2', ofUnit(({ recordings }) => recordings.length > 1)], // dual density
    ['7.0', troubledBy('a failed sensor lamp')], // lamp failure
    ['9.4', always], // 3803-2
    ['16.7', ofUnit(() => unitSerial)], // TU serial number
    ['18.7', ofUnit(() => unitLevel)], // TU EC level
  ];
}
