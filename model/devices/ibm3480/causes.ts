/** What can be wrong with a 3480. docs/3480.md says when each strikes, and what comes of it. */
export const FAULT_CAUSES = [
  'a dirty read head',
  'a dirty write head',
  'electrical noise',
  'forward skew',
  'backward skew',
  'a missing density separator',
  'a false beginning of tape',
  'an erase failure',
  'data streaming errors',
  'a drive adapter error',
  'a buffer error',
  'a broken internal path',
  'a microprogram error',
  'a control unit hardware error',
  'a data handling error',
  'a drive hardware error',
  'a failed buffer segment',
  'a recoverable check 1 error',
  'an unrecoverable check 1 error',
  'lost tape tension',
  'lost tension while unloading',
  'a misinserted cartridge',
  'a threading failure',
  'a trimmed leader',
  'a patch load failure',
  'missing patches',
  'a loader jam',
  'a silent loader',
  'a trapped cartridge',
  'a loader IML failure',
] as const;

export type FaultCause = (typeof FAULT_CAUSES)[number];

/** How often the control unit tries before it calls an error permanent. The manual gives no number. */
export const TRIES = 6;
