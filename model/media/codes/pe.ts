import type { Direction } from '../recording';
import type { Code, Decoded } from './code';
import { ALL_TRACKS, hasOddParity, severalTracks, tracksIn, WITH_ODD_PARITY } from './frames';
import { firstStretch, inOrderMet, mostTracks, pointersAt, type Signal } from './signal';
import { isZonedTapeMark, zonedTapeMark } from './zoned-tape-mark';

/** The preamble is these zeros and one all-ones frame. The postamble is its mirror image. */
const ZEROS = 40;
const AMBLE_CELLS = ZEROS + 1;

/** The zeros that the read clocks need in order to lock. No source gives the number. */
const ZEROS_TO_LOCK = 8;

/** Phase encoding at 1600 bpi. */
export const pe: Code = {
  cellsPerInch: 1600,
  selfClocking: true,
  skewLimitCells: 2.7,
  tapeMark: zonedTapeMark(0, 40),
  flawless: { postambleFrames: ZEROS },

  cellCount: (lengthBytes) => lengthBytes + 2 * AMBLE_CELLS,
  cellOf: (byte) => AMBLE_CELLS + byte,
  parts: (lengthBytes) => ({
    preamble: [0, AMBLE_CELLS],
    postamble: [AMBLE_CELLS + lengthBytes, 2 * AMBLE_CELLS + lengthBytes],
  }),

  encode(data) {
    const frames = new Uint16Array(data.length + 2 * AMBLE_CELLS);
    frames[ZEROS] = frames[AMBLE_CELLS + data.length] = ALL_TRACKS;
    for (let index = 0; index < data.length; index++) frames[AMBLE_CELLS + index] = WITH_ODD_PARITY[data[index]!]!;
    return frames;
  },

  isTapeMark: isZonedTapeMark,
  decode,
};

function decode(recorded: Signal, direction: Direction): Decoded {
  const signal = inOrderMet(firstStretch(recorded, direction), direction);
  const { frames } = signal;
  const weakTracks = tracksIn(signal.weak);
  const phaseErrorTracks = tracksIn(signal.outOfPhase);
  const tracksInError = weakTracks | phaseErrorTracks;
  const pointers = { weakTracks, phaseErrorTracks, tracksInError, multiTrack: severalTracks(tracksInError) };

  const start = frames.findIndex((frame, cell) => mostTracks(frame, signal, cell)) + 1;
  if (start <= ZEROS_TO_LOCK || !isAll(0, signal, start - 2))
    return { data: new Uint8Array(), findings: { ...pointers, badPreamble: true } };

  let end = frames.length - 1;
  while (end >= start && isAll(0, signal, end)) end--;
  const postambleFrames = frames.length - 1 - end;
  const missingPostamble = end < start || postambleFrames === 0 || !isAll(ALL_TRACKS, signal, end);

  const { data, findings } = readData(signal, start, missingPostamble ? frames.length : end);
  return {
    data: direction === 'forward' ? data : data.reverse(),
    findings: { ...pointers, ...findings, ...(missingPostamble ? { missingPostamble } : { postambleFrames }) },
  };
}

/** Whether a frame is all zeros or all ones, on the tracks that can be believed. */
function isAll(bits: number, signal: Signal, cell: number): boolean {
  const unsure = (signal.silent?.[cell] ?? 0) | (signal.outOfPhase?.[cell] ?? 0);
  return ((signal.frames[cell]! ^ bits) & ~unsure) === 0;
}

/** A track once pointed to is dead for the rest of the block. While it is the only one, parity gives its bits. */
function readData(signal: Signal, start: number, end: number): Decoded {
  const { frames } = signal;
  const data = new Uint8Array(end - start);
  let deadTracks = tracksIn(signal.weak, 0, start) | tracksIn(signal.outOfPhase, 0, start);
  let correctedTracks = 0;
  let uncorrected = false;
  for (let cell = start; cell < end; cell++) {
    let frame = frames[cell]!;
    deadTracks |= pointersAt(signal, cell);
    if (!hasOddParity(frame)) {
      if (deadTracks === 0 || severalTracks(deadTracks)) uncorrected = true;
      else frame ^= correctedTracks = deadTracks;
    }
    data[cell - start] = frame;
  }
  return { data, findings: { uncorrected, correctedTracks } };
}
