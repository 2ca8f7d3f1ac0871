import { COMMON_FAULTS, type FaultTable, moving, writingData } from '../reel/drive-faults';
import type { Operation } from '../reel/operation';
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

export const FAULTS: FaultTable = {
  ...COMMON_FAULTS,
  'a creeping capstan': { during: moving, effect: 'stops the command' },
  'a failed sensor lamp': { during: moving, effect: 'drops ready' },
  'a slow capstan start': { during: writingData },
  'head feedthrough': { during: writingData },
  'a dead erase head': { during: ({ work }) => work === 'erase gap' },
  'an internal parity error': { during: ({ work }) => work === 'read' },
};

const POSTAMBLE_ZEROS = { read: 15, write: 37 };

/** The bits that set data check whenever they are on, but for noise. */
const DATA_ERRORS = ['3.0', '3.1', '3.2', '3.3', '4.5', '5.4', '5.6', '8.3', '8.5'];

const dataCheck: Rule = ({ last }, on) => on('1.0', ...DATA_ERRORS) || (last.work === 'write' && on('3.4'));

const noise: Rule = ({ last }, on) => {
  if (last.work === 'erase gap') return last.findings.noise || last.has('a dead erase head');
  return last.work === 'read' && (last.nrzi ? last.findings.noise : on(...DATA_ERRORS));
};

function trackInError({ work, nrzi, findings: { tracksInError } }: Operation): number {
  return tracksInError === 0 || (nrzi && work === 'write') ? NO_TRACK : tracksInError & 0xff;
}

/** Readback has no use for correction, so what a read would put right is an error in a write. */
function verticalCheck({ work, findings }: Operation): boolean {
  return findings.uncorrected || findings.badPreamble || (work === 'write' && findings.correctedTracks !== 0);
}

function falseEndMark({ work, findings: { postambleFrames = Infinity } }: Operation): boolean {
  return postambleFrames < (work === 'write' ? POSTAMBLE_ZEROS.write : POSTAMBLE_ZEROS.read);
}

function burstCheck(last: Operation): boolean {
  const slowFromLoadPoint = last.fromLoadPoint && last.has('a slow capstan start');
  return last.findings.badBurst || last.has('a badly written identification burst') || slowFromLoadPoint;
}

/** The nine sense bytes of Figure 5. */
export function senseTable({ rpq, burstJumper }: { rpq: boolean; burstJumper: boolean }): SenseTable {
  return new SenseTable(9, [
    ...COMMON_ROWS,
    ['0.3', 'equipment check', setBy('4.0', '4.1', '5.2', '5.5', '8.4')],
    ['0.4', 'data check', dataCheck],
    ['0.5', 'overrun', after('overrun')],
    ['0.6', 'word count zero', ofLast((last) => last.work !== 'read' && last.has('stopped before data'))],
    ['0.7', 'data converter check', ofLast(({ work, findings }) => work === 'read' && findings.spareCharacters > 0)],

    ['1.0', 'noise', noise],
    ['1.4', 'load point', ofUnit(({ ready, atLoadPoint }) => ready && atLoadPoint)],
    ['1.5', 'write status', ofUnit(({ ready, writeStatus }) => writeStatus || !ready)],
    ['1.6', 'file protected', ofUnit(({ ready, writeProtected }) => writeProtected || !ready)],

    ['2.7', 'track in error', ofLast(trackInError)],

    ['3.0', 'vertical redundancy check', ofLast(verticalCheck)],
    ['3.1', 'multi-track error or LRC', ofLast(({ findings }) => findings.multiTrack || findings.lrc)],
    ['3.2', 'skew', ofLast(({ work, nrzi, findings }) => findings.skew && work === (nrzi ? 'write' : 'read'))],
    ['3.3', 'end data check or CRC', ofLast(({ findings }) => findings.missingPostamble || findings.crc)],
    [
      '3.4',
      'envelope check',
      ofLast(({ nrzi, findings }) => !nrzi && (findings.weakTracks | findings.phaseErrorTracks) !== 0),
    ],

    ['4.0', 'tape unit positioning check', after('a creeping capstan')],
    ['4.1', 'tape unit reject', after('a unit that ignores commands', 'ready lost')],
    ['4.5', 'diagnostic track check', after('a dead track in the diagnostic loop')],
    ['4.6', 'tape unit check', setBy('7.0', '7.1', '7.2', '7.3')],

    ['5.2', 'write tape mark check', ofLast(({ findings }) => findings.badTapeMark)],
    ['5.3', 'PE identification burst check', ofLast((last) => burstJumper && burstCheck(last))],
    ['5.4', 'parity compare', after('an internal parity error')],
    ['5.5', 'tachometer check', after('a stalled capstan')],
    ['5.6', 'false end mark', ofLast(falseEndMark)],
    ['5.7', 'RPQ', () => rpq],

    ['6.1', 'short gap mode', ofUnit(({ shortGapMode }) => shortGapMode)],
    ['6.2', 'dual density', ofUnit(({ recordings }) => recordings.length > 1)],

    ['7.0', 'lamp check', troubledBy('a failed sensor lamp')],
    ['7.1', 'left column check', troubledBy('lost vacuum in the left column')],
    ['7.2', 'right column check', troubledBy('lost vacuum in the right column')],
    ['7.3', 'ready reset', troubledBy('reset key', 'cover opened', 'rewind unload')],
    ['7.4', 'data security erase', troubledBy('erase cut short')],

    ['8.1', 'feedthrough', after('head feedthrough')],
    ['8.3', 'end velocity check', after('a capstan speed change')],
    ['8.4', 'readback data not detected', ofLast(({ findings }) => findings.noSignal)],
    ['8.5', 'start velocity check', after('a slow capstan start')],
  ]);
}
