/** What the test tape's program, the script that it follows and the log that it writes agree on. */

/**
 * Of the log, and of the way in which `GuestProgram` lays out the storage that the log reports changes to. Format 1
 * differs only in having no checks of the mounts.
 */
export const LOG_VERSION = 2;

/** A megabyte of storage, beyond the program itself. */
export const STORAGE = { channelProgram: 0x2000, script: 0x50000, log: 0xa0000, end: 0x100000 } as const;

/** Both tapes carry a stream of entries, cut into blocks of one length. These are the offsets in a block. */
export const BLOCK = {
  sums: 0,
  magic: 8,
  version: 12,
  more: 13,
  used: 14,
  number: 16,
  payload: 20,
  end: 4096,
} as const;

/** TCTT and TCLG, in EBCDIC. */
export const MAGIC = { script: 0xe3c3e3e3, log: 0xe3c3d3c7 } as const;

/** An entry begins with one of these bytes, and its whole length in three more. It is padded to a fullword. */
export const Entry = {
  /** Script: adds a unit to the table, and makes sure that it may be used. */
  vet: 1,
  /** Script: runs a channel program. */
  run: 2,
  /** Script: what follows is in the next blocks of the tape. */
  load: 3,
  /** Both: bytes that the program copies to the log unread. */
  note: 4,
  /** Both: the last entry. */
  end: 5,
  /** Log: an offset in the channel program's storage, and the bytes from there on, of which the first has changed. */
  stored: 6,
  /** Log: the condition code and status of a channel program. It follows that program's `stored` entries. */
  answer: 7,
  /** Script: stops if the Read before it has found a volume label. */
  label: 8,
  /** Script: puts another unit in the scratch unit's place, if that is out of use. */
  standby: 9,
} as const;

export const VetFlag = { relative: 0x80, empty: 0x40, mayBeMissing: 0x20 } as const;
export const RunFlag = {
  /** Even if the scenario has been lost. */
  always: 0x80,
  pauses: 0x40,
  untilReady: 0x20,
  /** Only if the Sense before it says so. */
  ifProtected: 0x10,
  ifWritable: 0x08,
} as const;

/** Where a program of one CCW has its area, from the start of the program. */
export const FIRST_AREA = 16;

export const MOST_UNITS = 400;
export const LABEL_BYTES = 80;
/** The most that one `stored` entry holds. */
export const STORED_BYTES = 256;

/** The address in the disabled wait's PSW is one of these bytes, and then the unit concerned. */
export const WaitCode = {
  missing: 0x01,
  notReady: 0x02,
  labelled: 0x03,
  notEmpty: 0x04,
  namedTwice: 0x05,
  unreadable: 0x06,
  testTapeDamaged: 0x07,
  logFailed: 0x08,
} as const;
