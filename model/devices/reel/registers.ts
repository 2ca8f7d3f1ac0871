import type { Recording } from '../../media/recording';

/** Neither manual says which seven-track mode holds before any Mode Set 1. This is that of code 93. */
export const FIRST_SEVEN_TRACK_MODE: Recording = { tracks: 7, density: 800, parity: 'odd', converter: true };

/** What a control remembers from one command to the next, until it is reset. */
export class Registers {
  sevenTrack = FIRST_SEVEN_TRACK_MODE;
  /** Until a Mode Set 2, each unit writes in its usual density. */
  nineTrack: Recording | undefined;
  /** The channel path that holds the control by Sense Reserve. */
  reservedTo: string | undefined;
  /** Set Diagnose has given the control over to its FE buffer. */
  bufferChaining = false;
}
