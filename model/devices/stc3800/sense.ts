import { isUnreadable } from '../../media/findings';
import { isWriting } from '../reel/command';
import type { CommandRecord } from '../reel/command-record';
import { after, COMMON_ROWS, ofLast, ofUnit, type Row, type Rule, SenseTable, troubledBy } from '../reel/sense-table';

/** What a control says of itself and its units. */
export interface Identity {
  readonly nrziFeature: 'nine-track' | 'seven-track' | undefined;
  readonly twoChannel: boolean;
  /** Bits 17.1 to 17.3. */
  readonly switchCode: number;
  readonly rpq: boolean;
  readonly rpqJumper: boolean;
  readonly controlSerial: number;
  readonly controlLevel: number;
  readonly unitSerial: number;
  readonly unitLevel: number;
}

const FEATURE_CODES = { 'seven-track': 0b01, 'nine-track': 0b10 };

/** The manual does not say how long a postamble sets bit 5.6. This is twice the usual postamble of GCR. */
const LONGEST_POSTAMBLE_FRAMES = 160;

/** What sets data check in each mode, besides noise. Bits that NRZI lacks are off in it anyway. */
const GCR_ERRORS = ['3.0', '3.2', '3.3', '3.7', '4.3', '5.2', '5.5', '8.0', '9.1', '9.3'];
const PE_ERRORS = [...GCR_ERRORS, '3.1', '3.4', '5.6'];

const dataError: Rule = ({ last }, on) => on(...(last.mode === 'gcr' ? GCR_ERRORS : PE_ERRORS));

const equipmentCheck: Rule = ({ last }, on) =>
  on('4.1', '10.7', '11.4') ||
  (!last.nrzi && on('5.2') && isUnreadable(last.findings)) ||
  last.has('an identification burst with no beginning');

const noise: Rule = (situation, on) => {
  const { last } = situation;
  if (last.work === 'read') return last.has('empty block') || (!last.nrzi && dataError(situation, on));
  return (
    (last.work === 'erase gap' || last.work === 'tape mark') && (last.findings.noise || last.has('a dead erase head'))
  );
};

function verticalCheck({ mode, work, nrzi, findings }: CommandRecord): boolean {
  if (nrzi) return work === 'read' ? findings.uncorrected : findings.noSignal;
  return findings.uncorrected && (mode === 'gcr' || (findings.weakTracks | findings.phaseErrorTracks) === 0);
}

function multipleTracks(last: CommandRecord): boolean {
  return last.nrzi ? last.findings.lrc : last.findings.multiTrack || last.has('a capstan speed change');
}

function skewError({ work, nrzi, findings }: CommandRecord): boolean {
  return work === 'read' ? !nrzi && (findings.skew || findings.badPreamble) : findings.skew;
}

function endDataOrCrc({ work, nrzi, findings }: CommandRecord): boolean {
  return nrzi ? findings.crc : work === 'read' && findings.missingPostamble;
}

function envelope({ mode, work, nrzi, findings }: CommandRecord): boolean {
  if (findings.badTapeMark) return true;
  if (nrzi) return work === 'write' && findings.uncorrected;
  return findings.weakTracks !== 0 || (mode === 'pe' && findings.phaseErrorTracks !== 0);
}

const rejectTapeUnit: Rule = ({ last }, on) =>
  on('10.3', '10.5') ||
  last.has(
    'ready lost',
    'a unit that ignores commands',
    'a unit stuck in erase only',
    'a unit that drops read status',
    'write inhibit that drops early',
    'write inhibit that drops late',
    'an identification burst with no gap after it',
  );

function burstCheck(last: CommandRecord): boolean {
  return last.findings.badBurst || last.has('a badly written identification burst');
}

function postambleError({ work, findings: { postambleFrames = 0 } }: CommandRecord): boolean {
  return work === 'read' && postambleFrames > LONGEST_POSTAMBLE_FRAMES;
}

function commandStatusReject(last: CommandRecord): boolean {
  return !last.nrzi && last.has('a unit that ignores commands', 'a unit stuck in erase only');
}

function recordNotDetected({ work, nrzi, findings }: CommandRecord): boolean {
  return !nrzi && (findings.noSignal || (work === 'write' && findings.badPreamble));
}

function tachStartFailure(last: CommandRecord): boolean {
  return last.has('a stalled capstan') && (isWriting(last.work) || last.fromLoadPoint);
}

const velocityCheck: Rule = ({ last }, on) =>
  last.has('a capstan that never reaches speed', 'write inhibit that drops late') ||
  (last.has('a stalled capstan') && !on('10.5'));

function primedUnits(firstUnit: number): Rule {
  return ({ control }) =>
    Array.from({ length: 8 }, (_, bit) => Number(control.status.isPrimed(firstUnit + bit)) << bit).reduce(
      (all, bit) => all | bit,
    );
}

const CONDITION_ROWS: readonly Row[] = [
  ['0.3', equipmentCheck], // equipment check
  ['0.4', (situation, on) => on('1.0') || dataError(situation, on)], // data check
  ['0.5', ({ last }, on) => last.has('overrun') && !on('0.4')], // overrun
  ['0.6', after('stopped before data')], // word count zero
  ['0.7', ofLast(({ work, findings }) => work === 'read' && findings.paddedByte)], // data converter check

  ['1.0', noise], // noise
  ['1.4', ofUnit(({ atLoadPoint }) => atLoadPoint)], // load point
  ['1.5', ofUnit(({ writeStatus }) => writeStatus)], // write status
  ['1.6', ofUnit(({ writeProtected }) => writeProtected)], // file protected

  ['3.0', ofLast(verticalCheck)], // R/W VRC
  ['3.1', ofLast(multipleTracks)], // LRC/MTE
  ['3.2', ofLast(skewError)], // skew error
  ['3.3', ofLast(endDataOrCrc)], // EDC/CRC
  ['3.4', ofLast(envelope)], // ENV/ECC
  ['3.7', after('an internal parity error')], // C/P compare

  ['4.1', rejectTapeUnit], // reject tape unit
  ['4.3', after('a write trigger parity error')], // write trigger VRC
  ['4.5', ofLast(({ work }) => work === 'loop')], // LWR

  ['5.2', ofLast(({ findings }) => findings.badTapeMark)], // WTM check
  ['5.3', ofLast(burstCheck)], // ID burst check
  ['5.5', ofLast(({ findings }) => findings.missingPostamble)], // partial record
  ['5.6', ofLast(postambleError)], // postamble error

  ['8.0', ofLast(({ work, nrzi, findings }) => !nrzi && work === 'write' && findings.gapInData)], // IBG detected

  ['9.0', ofLast(({ mode, findings }) => mode === 'gcr' && findings.correctedTracks !== 0)], // 6250 correction
  ['9.1', after('a capstan speed change')], // velocity change
  ['9.2', after('a channel buffer error')], // channel buffer check
  ['9.3', ofLast(({ nrzi, findings }) => !nrzi && findings.crc)], // CRC III
  ['9.7', ({ control }) => control.registers.reservedTo !== undefined], // TCU reserved

  ['10.0', ofLast(commandStatusReject)], // command status reject
  ['10.3', ofLast(recordNotDetected)], // record not detected
  ['10.5', ofLast(tachStartFailure)], // tach start failure
  ['10.7', velocityCheck], // velocity check

  ['11.4', after('a microprogram memory error')], // memory parity error

  ['19.7', primedUnits(0)], // units 7 to 0 primed for device end
  ['20.7', primedUnits(8)], // units F to 8 primed for device end
];

/** What a tape unit reports of its own failures. The two makes differ in whether it does so in NRZI. */
export const UNIT_TROUBLE_ROWS: readonly Row[] = [
  ['6.1', troubledBy('erase current in read status')], // write current fail
  ['7.1', troubledBy('tape at the bottom of the left column', 'lost vacuum in the left column')], // left column
  ['7.2', troubledBy('tape at the bottom of the right column', 'lost vacuum in the right column')], // right column
  ['7.3', troubledBy('reset key')], // reset key
  ['7.4', troubledBy('erase cut short')], // DSE failure
  ['7.5', troubledBy('a dead erase head')], // erase head failed
  ['7.7', troubledBy('a leader that will not thread')], // load failure
];

/** The 24 sense bytes of Table 5. `ownRows` has the fields in which STC's control and IBM's differ. */
export function senseTable(identity: Identity, ownRows: readonly Row[]): SenseTable {
  const { nrziFeature } = identity;
  return new SenseTable(24, [
    ...COMMON_ROWS,
    ...CONDITION_ROWS,
    ...ownRows,
    ['13.1', () => (nrziFeature ? FEATURE_CODES[nrziFeature] : 0)], // TCU features
    ['14.7', () => identity.controlSerial], // TCU serial number
    ['17.0', () => identity.twoChannel], // two-channel switch
    ['17.3', () => identity.switchCode], // switch features
    ['17.7', () => identity.controlLevel], // TCU EC level
  ]);
}
