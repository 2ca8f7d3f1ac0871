import type { Recording } from '../recording';
import { newBytes, newFrames } from './allocate';
import type { Code } from './code';
import { hasOddParity, PARITY_TRACK, tracksIn } from './frames';

/** The tracks are C B A 8 4 2 1, and C is parity. */
const C_TRACK = 0x40;
export const CHARACTER_TRACKS = 0x3f;

/** The LRC lies four cells after the data. */
const CHECK_CELLS = 4;
const TAPE_MARK = 0x0f;

const [ODD_FRAMES, EVEN_FRAMES] = [true, false].map((odd) =>
  Uint8Array.from({ length: 64 }, (_, character) =>
    hasOddParity(character) === odd ? character : character | C_TRACK,
  ),
) as [Uint8Array, Uint8Array];

/** A control carries B to 1 on the lines of tracks 2 to 7, and C on that of P. */
export function asSevenTracks(tracks: number): number {
  return (tracks & CHARACTER_TRACKS) | (tracks & PARITY_TRACK ? C_TRACK : 0);
}

/** The data converter forces odd parity. */
export function hasEvenParity({ parity, converter }: Recording): boolean {
  return parity === 'even' && !converter;
}

/** Seven-track NRZI. Its data are six-bit characters; characters.ts makes them from bytes. */
export function nrzi7(recording: Recording): Code {
  const frameOf = hasEvenParity(recording) ? EVEN_FRAMES : ODD_FRAMES;
  return {
    cellsPerInch: recording.density,
    selfClocking: false,
    skewLimitCells: 0.25,
    tapeMark: { frames: Uint16Array.of(TAPE_MARK, 0, 0, 0, TAPE_MARK) },

    cellCount: (length) => length + CHECK_CELLS,
    cellOf: (character) => character,
    parts: (length) => ({ LRC: [length + CHECK_CELLS - 1, length + CHECK_CELLS] }),

    encode(characters) {
      const frames = newFrames(characters.length + CHECK_CELLS);
      let lrc = 0;
      for (let cell = 0; cell < characters.length; cell++)
        lrc ^= frames[cell] = frameOf[characters[cell]! & CHARACTER_TRACKS]!;
      frames[frames.length - 1] = lrc;
      return frames;
    },

    isTapeMark({ frames }) {
      const last = frames.findLastIndex((frame) => frame !== 0);
      return last > 1 && frames[0] === TAPE_MARK && frames[last] === TAPE_MARK && tracksIn(frames, 1, last) === 0;
    },

    // Parity and the LRC come out the same from either end, so the direction plays no part.
    decode({ frames }) {
      const dataCells = frames.length - CHECK_CELLS;
      if (dataCells < 1)
        return { data: Uint8Array.from(frames, (frame) => frame & CHARACTER_TRACKS), findings: { lrc: true } };

      const characters = newBytes(dataCells);
      let length = 0;
      let lrc = frames[frames.length - 1]!;
      let uncorrected = false;
      for (let cell = 0; cell < dataCells; cell++) {
        const frame = frames[cell]!;
        // An empty cell clocks nothing in, which is why even parity cannot record a zero.
        if (frame !== 0) characters[length++] = frame & CHARACTER_TRACKS;
        uncorrected ||= frame === 0 || frame !== frameOf[frame & CHARACTER_TRACKS];
        lrc ^= frame;
      }
      const noise = tracksIn(frames, dataCells, frames.length - 1) !== 0;
      const data = length < dataCells ? characters.subarray(0, length) : characters;
      return { data, findings: { uncorrected, lrc: lrc !== 0, noise } };
    },
  };
}
