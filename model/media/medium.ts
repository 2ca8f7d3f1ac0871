import type { Recording } from './recording';

/** A block or a tape mark, apart from how it is recorded. */
export type TapeRecord = { readonly data: Uint8Array } | { readonly tapeMark: true };

/** A reel or cartridge as the operator gets it from the library. */
export interface Medium {
  readonly records: readonly TapeRecord[];
  /** How the records were written. The device's choice, if absent. */
  readonly recording?: Recording;
  /** The gap between the records. The device's own, if absent. */
  readonly gapInches?: number;
  /** No write-enable ring, or the file-protect selector set. */
  readonly writeProtected?: boolean;
  /** From load point to the end-of-tape marker. A full-size tape, if absent. */
  readonly lengthInches?: number;
}

/** How much usable tape follows the end-of-tape marker. */
export const BEYOND_THE_MARKER_INCHES = 300;
