import { ALL_TRACKS, PARITY_TRACK } from './codes/frames';
import type { Defect, Stretch } from './defects';
import { type CodeName, codeName, type Recording } from './recording';

export type BurstName = 'identification' | 'ARA' | 'ARA identification';

/** A pattern at load point, by which a drive knows the recording and sets its amplifiers. */
export interface Burst extends Stretch {
  readonly name: BurstName;
  readonly recording: Recording;
  /** The tracks that carry it. The others are erased. */
  readonly tracks: number;
}

/** The lengths are our choice, except that of GCR's ARA identification burst. The 3480's pattern is not known. */
const BURSTS: Readonly<Partial<Record<CodeName, readonly Omit<Burst, 'recording'>[]>>> = {
  pe: [{ name: 'identification', tracks: PARITY_TRACK, startInches: 0, endInches: 1.7 }],
  gcr: [
    { name: 'identification', tracks: 0x040, startInches: 0, endInches: 1.7 },
    { name: 'ARA', tracks: ALL_TRACKS, startInches: 1.7, endInches: 6.9 },
    { name: 'ARA identification', tracks: 0x07b, startInches: 6.9, endInches: 8.9 },
  ],
  cartridge: [{ name: 'identification', tracks: ALL_TRACKS, startInches: 0, endInches: 1.7 }],
};

export function burstsOf(recording: Recording): Burst[] {
  return (BURSTS[codeName(recording)] ?? []).map((burst) => ({ ...burst, recording }));
}

export function spoils({ tracks = ALL_TRACKS }: Defect, burst: Burst): boolean {
  return (tracks & burst.tracks) !== 0;
}
