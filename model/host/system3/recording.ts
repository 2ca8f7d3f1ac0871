/** The keywords of a FILE or VOL statement that say how a tape is recorded. */
export interface Recording {
  readonly DENSITY?: number;
  readonly CONVERT?: 'ON' | 'OFF';
  readonly TRANSLATE?: 'ON' | 'OFF';
  readonly PARITY?: 'ODD' | 'EVEN';
}

/** The Mode Set commands for one file. They differ on seven tracks only. */
export interface Modes {
  readonly sevenTrack: boolean;
  readonly data: number;
  readonly labels: number;
}

export const DENSITIES = { 7: [200, 556, 800], 9: [800, 1600] };

const MODE_SET_2 = { 800: 0xcb, 1600: 0xc3 };
/** The Mode Set 1 codes for 200 bpi, by recording technique. 556 bpi adds X'40' to a code, and 800 bpi X'80'. */
const MODE_SET_1 = { '': 0x33, C: 0x13, E: 0x23, T: 0x3b, ET: 0x2b };

/** The recording technique as label 2 has it: C, E, T, ET or nothing. */
export function techniqueOf({ CONVERT, TRANSLATE, PARITY }: Recording): keyof typeof MODE_SET_1 {
  return CONVERT === 'ON' ? 'C' : `${PARITY === 'EVEN' ? 'E' : ''}${TRANSLATE === 'ON' ? 'T' : ''}`;
}

export function modesFor(tracks: 7 | 9 | undefined, recording: Recording): Modes {
  if (tracks !== 7) {
    const mode = MODE_SET_2[recording.DENSITY === 800 ? 800 : 1600];
    return { sevenTrack: false, data: mode, labels: mode };
  }
  const density = DENSITIES[7].indexOf(recording.DENSITY ?? 800) * 0x40;
  // Labels are always BCD, so that they can be read before the data's mode is known.
  return { sevenTrack: true, data: density + MODE_SET_1[techniqueOf(recording)], labels: density + MODE_SET_1.ET };
}
