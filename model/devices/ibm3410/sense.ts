import { COMMON_FAULTS, type FaultTable, moving, writingData } from '../reel/drive-faults';
import type { CommandRecord } from '../reel/command-record';
import {
  after,
  COMMON_ROWS,
  NO_TRACK,
  ofLast,
  ofUnit,
  type Rule,
  SenseTable,
  setBy,
  troubledBy,
} from '../reel/sense-table';

/** Sense bit 7.0 (lamp check) watches three lamps. The first cause leaves it to the device which of them fails. */
const FAILED_LAMPS = [
  'a failed sensor lamp',
  'a failed end-of-tape lamp',
  'a failed load point lamp',
  'a failed tachometer lamp',
] as const;

export const FAULTS: FaultTable = {
  ...COMMON_FAULTS,
  'a creeping capstan': { during: moving, effect: 'stops the command' },
  ...Object.fromEntries(FAILED_LAMPS.map((lamp) => [lamp, { during: moving, effect: 'drops ready' }])),
  'a slow capstan start': { during: writingData },
  'head feedthrough': { during: writingData },
  'a dead erase head': { during: ({ work }) => work === 'erase gap' },
  'a phase error in the diagnostic loop': { during: ({ work }) => work === 'loop' },
  'an internal parity error': { during: ({ work }) => work === 'read' },
};

/** A PE postamble with fewer zero bytes than this sets false end mark (5.6). */
const POSTAMBLE_ZEROS = { read: 15, write: 37 };

/** The bits that always set data check (0.4). Noise (1.0) does too, but is left out because in PE these set it. */
const DATA_ERRORS = ['3.0', '3.1', '3.2', '3.3', '4.5', '5.4', '5.6', '8.3', '8.5'];

const dataCheck: Rule = ({ last }, on) => on('1.0', ...DATA_ERRORS) || (last.work === 'write' && on('3.4'));

const noise: Rule = ({ last }, on) => {
  if (last.work === 'erase gap') return last.findings.noise || last.has('a dead erase head');
  return last.work === 'read' && (last.nrzi ? last.findings.noise : on(...DATA_ERRORS));
};

function trackInError({ work, nrzi, findings: { tracksInError } }: CommandRecord): number {
  return tracksInError === 0 || (nrzi && work === 'write') ? NO_TRACK : tracksInError & 0xff;
}

/** Bit 3.0. A read sets it only for a parity error that it cannot correct; the readback of a write sets it for any. */
function verticalCheck({ work, findings }: CommandRecord): boolean {
  return findings.uncorrected || findings.badPreamble || (work === 'write' && findings.correctedTracks !== 0);
}

function envelopeCheck({ nrzi, findings }: CommandRecord): boolean {
  return !nrzi && (findings.weakTracks | findings.phaseErrorTracks) !== 0;
}

function falseEndMark({ work, findings: { postambleFrames = Infinity } }: CommandRecord): boolean {
  return postambleFrames < (work === 'write' ? POSTAMBLE_ZEROS.write : POSTAMBLE_ZEROS.read);
}

function burstCheck(last: CommandRecord): boolean {
  const slowFromLoadPoint = last.fromLoadPoint && last.has('a slow capstan start');
  return last.findings.badBurst || last.has('a badly written identification burst') || slowFromLoadPoint;
}

/** The nine sense bytes of Figure 5. */
export function senseTable({ rpq, burstJumper }: { rpq: boolean; burstJumper: boolean }): SenseTable {
  return new SenseTable(9, [
    ...COMMON_ROWS,
    ['0.3', setBy('4.0', '4.1', '5.2', '5.5', '8.4')], // equipment check
    ['0.4', dataCheck], // data check
    ['0.5', after('overrun')], // overrun
    ['0.6', ofLast((last) => last.work !== 'read' && last.has('stopped before data'))], // word count zero
    ['0.7', ofLast(({ work, findings }) => work === 'read' && findings.spareCharacters > 0)], // data converter check

    ['1.0', noise], // noise
    ['1.4', ofUnit(({ ready, atLoadPoint }) => ready && atLoadPoint)], // load point
    ['1.5', ofUnit(({ ready, writeStatus }) => writeStatus || !ready)], // write status
    ['1.6', ofUnit(({ ready, writeProtected }) => writeProtected || !ready)], // file protected

    ['2.7', ofLast(trackInError)], // track in error

    ['3.0', ofLast(verticalCheck)], // vertical redundancy check
    ['3.1', ofLast(({ findings }) => findings.multiTrack || findings.lrc)], // multi-track error or LRC
    ['3.2', ofLast(({ work, nrzi, findings }) => findings.skew && work === (nrzi ? 'write' : 'read'))], // skew
    ['3.3', ofLast(({ findings }) => findings.missingPostamble || findings.crc)], // end data check or CRC
    ['3.4', ofLast(envelopeCheck)], // envelope check

    ['4.0', after('a creeping capstan')], // tape unit positioning check
    ['4.1', after('a unit that ignores commands', 'ready lost')], // tape unit reject
    ['4.5', after('a dead track in the diagnostic loop', 'a phase error in the diagnostic loop')], // diagnostic track check
    ['4.6', setBy('7.0', '7.1', '7.2', '7.3')], // tape unit check

    ['5.2', ofLast(({ findings }) => findings.badTapeMark)], // write tape mark check
    ['5.3', ofLast((last) => burstJumper && burstCheck(last))], // PE identification burst check
    ['5.4', after('an internal parity error')], // parity compare
    ['5.5', after('a stalled capstan')], // tachometer check
    ['5.6', ofLast(falseEndMark)], // false end mark
    ['5.7', () => rpq], // RPQ

    ['6.1', ofUnit(({ shortGapMode }) => shortGapMode)], // short gap mode
    ['6.2', ofUnit(({ recordings }) => recordings.length > 1)], // dual density

    ['7.0', troubledBy(...FAILED_LAMPS)], // lamp check
    ['7.1', troubledBy('lost vacuum in the left column')], // left column check
    ['7.2', troubledBy('lost vacuum in the right column')], // right column check
    ['7.3', troubledBy('reset key', 'cover opened', 'rewind unload')], // ready reset
    ['7.4', troubledBy('erase cut short')], // data security erase

    ['8.1', after('head feedthrough')], // feedthrough
    ['8.3', after('a capstan speed change')], // end velocity check
    ['8.4', ofLast(({ findings }) => findings.noSignal)], // readback data not detected
    ['8.5', after('a slow capstan start')], // start velocity check
  ]);
}
