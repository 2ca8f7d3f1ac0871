import type { Direction } from '../recording';
import { newBytes, newFrames } from './allocate';
import type { Code, Decoded } from './code';
import { ALL_TRACKS, hasOddParity, severalTracks, tracksIn, WITH_ODD_PARITY } from './frames';
import { firstStretch, mostTracks, type Signal } from './signal';
import { isZonedTapeMark, zonedTapeMark } from './zoned-tape-mark';

/** The preamble is these zeros and one all-ones frame. The postamble is its mirror image. */
const ZEROS = 40;
const AMBLE_CELLS = ZEROS + 1;

/** The zeros that the read clocks need in order to lock. No source gives the number. */
const ZEROS_TO_LOCK = 8;

/** A cell that no block has, even one cell beyond its ends. */
const NOT_FOUND = -2;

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
    const frames = newFrames(data.length + 2 * AMBLE_CELLS);
    frames[ZEROS] = frames[AMBLE_CELLS + data.length] = ALL_TRACKS;
    for (let index = 0; index < data.length; index++) frames[AMBLE_CELLS + index] = WITH_ODD_PARITY[data[index]!]!;
    return frames;
  },

  isTapeMark: isZonedTapeMark,
  decode,
};

function decode(recorded: Signal, direction: Direction): Decoded {
  const signal = firstStretch(recorded, direction);
  const { frames, weak, outOfPhase } = signal;
  const step = direction === 'forward' ? 1 : -1;
  const { start, length, postambleFrames } = findData(signal, step);

  // A track once pointed to is dead for the rest of the block. While it is the only one, parity gives its bits.
  const data = newBytes(length);
  let deadTracks = 0;
  let correctedTracks = 0;
  let uncorrected = false;
  const firstDataCell = step > 0 ? start : start - length + 1;
  for (let cell = step > 0 ? 0 : frames.length - 1; cell >= 0 && cell < frames.length; cell += step) {
    deadTracks |= (weak?.[cell] ?? 0) | (outOfPhase?.[cell] ?? 0);
    const index = cell - firstDataCell;
    if (index < 0 || index >= length) continue;
    let frame = frames[cell]!;
    if (!hasOddParity(frame)) {
      if (deadTracks === 0 || severalTracks(deadTracks)) uncorrected = true;
      else frame ^= correctedTracks = deadTracks;
    }
    data[index] = frame;
  }

  const badPreamble = start === NOT_FOUND;
  return {
    data,
    findings: {
      uncorrected,
      correctedTracks,
      tracksInError: deadTracks,
      multiTrack: severalTracks(deadTracks),
      weakTracks: tracksIn(weak),
      phaseErrorTracks: tracksIn(outOfPhase),
      badPreamble,
      missingPostamble: !badPreamble && postambleFrames === undefined,
      postambleFrames,
    },
  };
}

/** `start` is the first data cell that the head meets. Without a postamble, the data runs on to the gap. */
function findData(signal: Signal, step: number): { start: number; length: number; postambleFrames?: number } {
  const { frames } = signal;
  const [first, last] = step > 0 ? [0, frames.length - 1] : [frames.length - 1, 0];

  let leading = 0;
  while (leading < frames.length && !mostTracks(frames[first + leading * step]!, signal, first + leading * step))
    leading++;
  const start = first + (leading + 1) * step;
  const remaining = frames.length - leading - 1;
  if (leading < ZEROS_TO_LOCK || remaining < 0 || !isAll(0, signal, start - 2 * step))
    return { start: NOT_FOUND, length: 0 };

  let trailing = 0;
  while (trailing < remaining && isAll(0, signal, last - trailing * step)) trailing++;
  if (trailing === 0 || trailing === remaining || !isAll(ALL_TRACKS, signal, last - trailing * step))
    return { start, length: remaining };
  return { start, length: remaining - trailing - 1, postambleFrames: trailing };
}

/** Whether a frame is all zeros or all ones, on the tracks that can be believed. */
function isAll(bits: number, signal: Signal, cell: number): boolean {
  const unsure = (signal.silent?.[cell] ?? 0) | (signal.outOfPhase?.[cell] ?? 0);
  return ((signal.frames[cell]! ^ bits) & ~unsure) === 0;
}
