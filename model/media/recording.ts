export type Direction = 'forward' | 'backward';

/** How bytes are put on a tape, or the mode in which a drive reads them. */
export interface Recording {
  readonly tracks: 7 | 9 | 18;
  /** Bytes, or seven-track characters, to the inch. */
  readonly density: number;
  /** Seven-track only, like the next two. Odd, if absent. */
  readonly parity?: 'odd' | 'even';
  readonly translator?: boolean;
  readonly converter?: boolean;
}

export const NRZI: Recording = { tracks: 9, density: 800 };
export const PE: Recording = { tracks: 9, density: 1600 };
export const GCR: Recording = { tracks: 9, density: 6250 };
export const CARTRIDGE: Recording = { tracks: 18, density: 38_000 };

export type CodeName = 'nrzi7' | 'nrzi9' | 'pe' | 'gcr' | 'cartridge';

export function codeName({ tracks, density }: Recording): CodeName {
  if (tracks === 7) return 'nrzi7';
  if (tracks === 18) return 'cartridge';
  if (density === GCR.density) return 'gcr';
  return density === PE.density ? 'pe' : 'nrzi9';
}

/** A recording, with the room that a device leaves around its records. */
export interface Format {
  readonly recording: Recording;
  readonly gapInches: number;
  /** From load point to the first record, with any bursts. */
  readonly leadInches: number;
}

export const MILLIMETRES_PER_INCH = 25.4;

const USUAL_SPACING: Readonly<Record<CodeName, Omit<Format, 'recording'>>> = {
  nrzi7: { gapInches: 0.75, leadInches: 5 },
  nrzi9: { gapInches: 0.6, leadInches: 5 },
  pe: { gapInches: 0.6, leadInches: 4.7 },
  gcr: { gapInches: 0.3, leadInches: 9.2 },
  cartridge: { gapInches: 2 / MILLIMETRES_PER_INCH, leadInches: 2 },
};

export function usualFormat(recording: Recording): Format {
  return { recording, ...USUAL_SPACING[codeName(recording)] };
}
