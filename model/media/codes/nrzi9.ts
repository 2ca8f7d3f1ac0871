import type { Direction } from '../recording';
import { newBytes, newFrames } from './allocate';
import { CRC_PATTERN, CRC_SHIFT } from './check-register';
import type { Code, Decoded } from './code';
import { hasOddParity, TRACKS, tracksIn, WITH_ODD_PARITY } from './frames';
import type { Signal } from './signal';

/** The CRC lies four cells after the data, and the LRC four after that. */
const [CRC_CELL, LRC_CELL, CHECK_CELLS] = [3, 7, 8];
const TAPE_MARK = 0x013;

const AS_IT_IS = Uint16Array.from({ length: 512 }, (_, frame) => frame);
/** The generator is its own mirror image, so the same register serves backward with the tracks crossed over. */
const MIRRORED = AS_IT_IS.map((frame) => TRACKS.reduce((mirror, track) => (mirror << 1) | (frame & track ? 1 : 0), 0));

/** Nine-track NRZI at 800 bpi. */
export const nrzi9: Code = {
  cellsPerInch: 800,
  selfClocking: false,
  skewLimitCells: 0.25,
  tapeMark: { frames: Uint16Array.of(TAPE_MARK, 0, 0, 0, 0, 0, 0, 0, TAPE_MARK) },

  cellCount: (lengthBytes) => lengthBytes + CHECK_CELLS,
  cellOf: (byte) => byte,
  parts: (lengthBytes) => ({
    CRC: [lengthBytes + CRC_CELL, lengthBytes + CRC_CELL + 1],
    LRC: [lengthBytes + LRC_CELL, lengthBytes + LRC_CELL + 1],
  }),

  encode(data) {
    const frames = newFrames(data.length + CHECK_CELLS);
    let crc = 0;
    let lrc = 0;
    for (let cell = 0; cell < data.length; cell++) {
      const frame = (frames[cell] = WITH_ODD_PARITY[data[cell]!]!);
      crc = CRC_SHIFT[crc ^ frame]!;
      lrc ^= frame;
    }
    crc ^= CRC_PATTERN;
    frames[data.length + CRC_CELL] = crc;
    frames[data.length + LRC_CELL] = lrc ^ crc;
    return frames;
  },

  isTapeMark: ({ frames }) =>
    frames.length === nrzi9.tapeMark.frames.length &&
    frames.every((frame, cell) => frame === nrzi9.tapeMark.frames[cell]),

  decode,
};

function decode({ frames }: Signal, direction: Direction, trackInError = 0): Decoded {
  const length = frames.length - CHECK_CELLS;
  if (length < 1) return { data: Uint8Array.from(frames), findings: { crc: true, lrc: true } };

  const forward = direction === 'forward';
  const wiring = forward ? AS_IT_IS : MIRRORED;
  const data = newBytes(length);
  let [crc, errorPattern, lrc, correctedTracks] = [0, 0, 0, 0];
  let uncorrected = false;

  // The CRC character counts as frame number `length`: the last going forward, and the first going backward.
  for (let step = 0; step <= length; step++) {
    const index = forward ? step : length - step;
    const isData = index < length;
    let frame = frames[isData ? index : length + CRC_CELL]!;
    let wrongParity = hasOddParity(frame) !== (isData || length % 2 === 0);
    if (wrongParity && trackInError) {
      frame ^= correctedTracks = trackInError;
      wrongParity = false;
    }
    if (isData) {
      data[index] = frame;
      uncorrected ||= wrongParity;
    }
    crc = CRC_SHIFT[crc ^ wiring[frame]!]!;
    errorPattern = CRC_SHIFT[wrongParity ? errorPattern ^ 1 : errorPattern]!;
    lrc ^= frame;
  }

  const lrcFrame = frames[length + LRC_CELL]!;
  lrc ^= hasOddParity(lrcFrame) ? lrcFrame : lrcFrame ^ trackInError;
  const syndrome = crc ^ CRC_PATTERN;
  const between =
    tracksIn(frames, length, length + CRC_CELL) | tracksIn(frames, length + CRC_CELL + 1, length + LRC_CELL);
  return {
    data,
    findings: {
      uncorrected,
      crc: syndrome !== 0,
      lrc: lrc !== 0,
      tracksInError: wiring[locateTrack(syndrome, errorPattern)],
      correctedTracks,
      noise: between !== 0,
    },
  };
}

/**
 * The error pattern register has been fed each parity error as if it lay in track 7. Errors in any one track leave the
 * same pattern in the CRC register, but for a shift, and the number of shifts is the track.
 */
function locateTrack(syndrome: number, errorPattern: number): number {
  // Shifting changes neither zero nor the CRC pattern, so either would match every track.
  if (syndrome === 0 || syndrome === CRC_PATTERN) return 0;
  let shifted = syndrome;
  for (const track of TRACKS) {
    if (shifted === errorPattern) return track;
    shifted = CRC_SHIFT[shifted]!;
  }
  return 0;
}
