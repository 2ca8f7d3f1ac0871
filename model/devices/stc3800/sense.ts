import { isUnreadable } from '../../media/findings';
import { GCR } from '../../media/recording';
import { isWriting } from '../reel/command';
import type { Operation } from '../reel/operation';
import {
  after,
  COMMON_ROWS,
  NO_TRACK,
  ofLast,
  ofUnit,
  type Row,
  type Rule,
  SenseTable,
  setBy,
  troubledBy,
} from '../reel/sense-table';

/** What a control says of itself and its units. */
export interface Identity {
  readonly nrziFeature: 'nine-track' | 'seven-track' | undefined;
  readonly twoChannel: boolean;
  /** Bits 17.1 to 17.3. */
  readonly switchCode: number;
  readonly modelIv: boolean;
  readonly rpq: boolean;
  readonly rpqJumper: boolean;
  readonly controlSerial: number;
  readonly controlLevel: number;
  readonly unitSerial: number;
  readonly unitLevel: number;
}

const UNCORRECTABLE = 0x07;
const FEATURE_CODES = { 'seven-track': 0b01, 'nine-track': 0b10 };

/** The manual gives no limit. This is twice the usual postamble of GCR, which has the longer one. */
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

const trackInError: Rule = ({ last: { nrzi, findings } }, on) => {
  if (!nrzi || findings.tracksInError !== 0) return findings.tracksInError & 0xff;
  return on('0.4') ? UNCORRECTABLE : NO_TRACK;
};

function verticalCheck({ mode, work, nrzi, findings }: Operation): boolean {
  if (nrzi) return work === 'read' ? findings.uncorrected : findings.noSignal;
  return findings.uncorrected && (mode === 'gcr' || (findings.weakTracks | findings.phaseErrorTracks) === 0);
}

function multipleTracks(last: Operation): boolean {
  return last.nrzi ? last.findings.lrc : last.findings.multiTrack || last.has('a capstan speed change');
}

function skewError({ work, nrzi, findings }: Operation): boolean {
  return work === 'read' ? !nrzi && (findings.skew || findings.badPreamble) : findings.skew;
}

function envelope({ mode, work, nrzi, findings }: Operation): boolean {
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

function recordNotDetected({ work, nrzi, findings }: Operation): boolean {
  return !nrzi && (findings.noSignal || (work === 'write' && findings.badPreamble));
}

function tachStartFailure(last: Operation): boolean {
  return last.has('a stalled capstan') && (isWriting(last.work) || last.fromLoadPoint);
}

const velocityCheck: Rule = ({ last }, on) =>
  last.has('a capstan that never reaches speed', 'write inhibit that drops late') ||
  (last.has('a stalled capstan') && !on('10.5'));

const inNrzi: Rule = ofUnit(({ mode }) => mode === 'nrzi7' || mode === 'nrzi9');

/** A unit in NRZI mode reports nothing in these fields. */
function outsideNrzi(rule: Rule): Rule {
  return (situation, on) => !inNrzi(situation, on) && rule(situation, on);
}

function primedUnits(firstUnit: number): Rule {
  return ({ control }) =>
    Array.from({ length: 8 }, (_, bit) => Number(control.status.isPrimed(firstUnit + bit)) << bit).reduce(
      (all, bit) => all | bit,
    );
}

const CONDITION_ROWS: readonly Row[] = [
  ['0.3', 'equipment check', equipmentCheck],
  ['0.4', 'data check', (situation, on) => on('1.0') || dataError(situation, on)],
  ['0.5', 'overrun', ({ last }, on) => last.has('overrun') && !on('0.4')],
  ['0.6', 'word count zero', after('stopped before data')],
  ['0.7', 'data converter check', ofLast(({ work, findings }) => work === 'read' && findings.paddedByte)],

  ['1.0', 'noise', noise],
  ['1.4', 'load point', ofUnit(({ atLoadPoint }) => atLoadPoint)],
  ['1.5', 'write status', ofUnit(({ writeStatus }) => writeStatus)],
  ['1.6', 'file protected', ofUnit(({ writeProtected }) => writeProtected)],

  ['2.7', 'track in error', trackInError],

  ['3.0', 'R/W VRC', ofLast(verticalCheck)],
  ['3.1', 'LRC/MTE', ofLast(multipleTracks)],
  ['3.2', 'skew error', ofLast(skewError)],
  [
    '3.3',
    'EDC/CRC',
    ofLast(({ work, nrzi, findings }) => (nrzi ? findings.crc : work === 'read' && findings.missingPostamble)),
  ],
  ['3.4', 'ENV/ECC', ofLast(envelope)],
  ['3.7', 'C/P compare', after('an internal parity error')],

  ['4.1', 'reject tape unit', rejectTapeUnit],
  ['4.3', 'write trigger VRC', after('a write trigger parity error')],
  ['4.5', 'LWR', ofLast(({ work }) => work === 'loop')],
  ['4.6', 'TU check', setBy('6.1', '7.1', '7.2', '7.3', '7.4', '7.5', '7.7')],

  ['5.2', 'WTM check', ofLast(({ findings }) => findings.badTapeMark)],
  [
    '5.3',
    'ID burst check',
    ofLast((last) => last.findings.badBurst || last.has('a badly written identification burst')),
  ],
  ['5.5', 'partial record', ofLast(({ findings }) => findings.missingPostamble)],
  [
    '5.6',
    'postamble error',
    ofLast(({ work, findings }) => work === 'read' && (findings.postambleFrames ?? 0) > LONGEST_POSTAMBLE_FRAMES),
  ],

  ['6.1', 'write current fail', outsideNrzi(troubledBy('erase current in read status'))],
  ['6.2', 'dual density', ofUnit(({ recordings }) => recordings.includes(GCR))],

  [
    '7.0',
    'column bottom',
    outsideNrzi(troubledBy('tape at the bottom of the left column', 'tape at the bottom of the right column')),
  ],
  [
    '7.1',
    'left column',
    outsideNrzi(troubledBy('tape at the bottom of the left column', 'lost vacuum in the left column')),
  ],
  [
    '7.2',
    'right column',
    outsideNrzi(troubledBy('tape at the bottom of the right column', 'lost vacuum in the right column')),
  ],
  ['7.3', 'reset key', outsideNrzi(troubledBy('reset key'))],
  ['7.4', 'DSE failure', outsideNrzi(troubledBy('erase cut short'))],
  ['7.5', 'erase head failed', outsideNrzi(troubledBy('a dead erase head'))],
  ['7.7', 'load failure', outsideNrzi(troubledBy('a leader that will not thread'))],

  ['8.0', 'IBG detected', ofLast(({ work, nrzi, findings }) => !nrzi && work === 'write' && findings.gapInData)],

  ['9.0', '6250 correction', ofLast(({ mode, findings }) => mode === 'gcr' && findings.correctedTracks !== 0)],
  ['9.1', 'velocity change', after('a capstan speed change')],
  ['9.2', 'channel buffer check', after('a channel buffer error')],
  ['9.3', 'CRC III', ofLast(({ nrzi, findings }) => !nrzi && findings.crc)],
  ['9.4', '6250', outsideNrzi(() => true)],
  ['9.7', 'TCU reserved', ({ control }) => control.registers.reservedTo !== undefined],

  [
    '10.0',
    'command status reject',
    ofLast((last) => !last.nrzi && last.has('a unit that ignores commands', 'a unit stuck in erase only')),
  ],
  ['10.3', 'record not detected', ofLast(recordNotDetected)],
  ['10.5', 'tach start failure', ofLast(tachStartFailure)],
  ['10.7', 'velocity check', velocityCheck],

  ['11.4', 'memory parity error', after('a microprogram memory error')],

  ['19.7', 'units 7 to 0 primed for device end', primedUnits(0)],
  ['20.7', 'units F to 8 primed for device end', primedUnits(8)],
];

/** The 24 sense bytes of Table 5. */
export function senseTable(identity: Identity): SenseTable {
  const { nrziFeature, rpq, rpqJumper } = identity;
  return new SenseTable(24, [
    ...COMMON_ROWS,
    ...CONDITION_ROWS,
    ['5.7', 'RPQ', (situation, on) => rpq && (!rpqJumper || inNrzi(situation, on))],
    ['13.1', 'TCU features', () => (nrziFeature ? FEATURE_CODES[nrziFeature] : 0)],
    ['14.7', 'TCU serial number', () => identity.controlSerial],
    ['16.7', 'TU serial number', outsideNrzi(ofUnit(() => identity.unitSerial))],
    ['17.0', 'two-channel switch', () => identity.twoChannel],
    ['17.3', 'switch features', () => identity.switchCode],
    ['17.7', 'TCU EC level', () => identity.controlLevel],
    ['18.7', 'TU EC level', outsideNrzi(ofUnit(() => identity.unitLevel))],
    ['23.0', 'model IV TCU', () => identity.modelIv],
  ]);
}
