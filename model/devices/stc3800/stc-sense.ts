import { GCR } from '../../media/recording';
import { always, NO_TRACK, ofUnit, type Row, type Rule, setBy, troubledBy } from '../reel/sense-table';
import { type Identity, UNIT_TROUBLE_ROWS } from './sense';

/** Byte 2 after an NRZI data check that no one track explains: bits 5, 6 and 7. */
const UNCORRECTABLE = 0x07;

const trackInError: Rule = ({ last: { nrzi, findings } }, on) => {
  if (!nrzi || findings.tracksInError !== 0) return findings.tracksInError & 0xff;
  return on('0.4') ? UNCORRECTABLE : NO_TRACK;
};

const inNrzi: Rule = ofUnit(({ mode }) => mode === 'nrzi7' || mode === 'nrzi9');

function zeroInNrzi([position, rule]: Row): Row {
  return [position, (situation, on) => !inNrzi(situation, on) && rule(situation, on)];
}

/** The fields of ET 050-0, Table 5, that IBM's control does not share. */
export function stcRows({ rpq, rpqJumper, unitSerial, unitLevel }: Identity): Row[] {
  const outsideNrzi: Row[] = [
    ...UNIT_TROUBLE_ROWS,
    ['7.0', troubledBy('tape at the bottom of the left column', 'tape at the bottom of the right column')], // column bottom
    ['9.4', always], // 6250
    ['16.7', ofUnit(() => unitSerial)], // TU serial number
    ['18.7', ofUnit(() => unitLevel)], // TU EC level
  ];
  return [
    ['2.7', trackInError], // track in error
    ['4.6', setBy('6.1', '7.1', '7.2', '7.3', '7.4', '7.5', '7.7')], // TU check
    ['5.7', (situation, on) => rpq && (!rpqJumper || inNrzi(situation, on))], // RPQ
    ['6.2', ofUnit(({ recordings }) => recordings.includes(GCR))], // dual density
    ['23.0', always], // model IV TCU
    ...outsideNrzi.map(zeroInNrzi),
  ];
}
