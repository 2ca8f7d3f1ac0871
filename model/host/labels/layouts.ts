/** IBM standard labels are in EBCDIC, and those of ANSI X3.27 in ASCII. */
export type Standard = 'IBM' | 'ANSI';

export type Field = readonly [offset: number, length: number];

/** Where each standard puts the fields of a label. A field that a standard lacks reads as blank. */
export type Layout<Name extends string> = Readonly<Record<Standard, Partial<Record<Name, Field>>>>;

export const LABEL_BYTES = 80;

/** The security field of a volume or file that anyone may use. */
export const OPEN_TO_ALL: Readonly<Record<Standard, string>> = { IBM: '0', ANSI: ' ' };

/** VOL1. */
export const VOLUME_LABEL: Layout<'serial' | 'security' | 'owner' | 'labelVersion'> = {
  IBM: { serial: [4, 6], security: [10, 1], owner: [41, 10] },
  ANSI: { serial: [4, 6], security: [10, 1], owner: [37, 14], labelVersion: [79, 1] },
};

const FILE_FIELDS = {
  fileIdentifier: [4, 17],
  /** The serial of the first volume. */
  aggregateIdentifier: [21, 6],
  volumeSequence: [27, 4],
  fileSequence: [31, 4],
  generation: [35, 4],
  version: [39, 2],
  created: [41, 6],
  expires: [47, 6],
  security: [53, 1],
  blockCount: [54, 6],
  systemCode: [60, 13],
} as const;

/** HDR1, EOF1 and EOV1. Later IBM systems keep the millions of the block count in the reserved end. */
export const LABEL_1: Layout<keyof typeof FILE_FIELDS | 'blockCountMillions'> = {
  IBM: { ...FILE_FIELDS, blockCountMillions: [76, 4] },
  ANSI: FILE_FIELDS,
};

const FORMAT_FIELDS = { format: [4, 1], blockLength: [5, 5], recordLength: [10, 5] } as const;

const IBM_FIELDS = {
  density: [15, 1],
  jobAndStep: [17, 17],
  /** On seven tracks: C for conversion, E for even parity, T for translation. */
  technique: [34, 2],
  controlCharacters: [36, 1],
  /** B for blocked, S for spanned, R for both. */
  attribute: [38, 1],
  largeBlockLength: [70, 10],
} as const;

/** HDR2, EOF2 and EOV2. */
export const LABEL_2: Layout<keyof typeof FORMAT_FIELDS | keyof typeof IBM_FIELDS | 'bufferOffset'> = {
  IBM: { ...FORMAT_FIELDS, ...IBM_FIELDS },
  ANSI: { ...FORMAT_FIELDS, bufferOffset: [50, 2] },
};
