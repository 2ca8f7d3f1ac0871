/**
 * What the read circuits notice in one pass of the head. Each device turns these into its own sense bits.
 * A set of tracks is a mask laid out like a frame: 0x80 is track 0, 0x01 is track 7, and 0x100 is P.
 */
export interface Findings {
  /** Frames were still wrong after whatever correction the code has: the vertical redundancy check. */
  readonly uncorrected: boolean;
  readonly lrc: boolean;
  readonly crc: boolean;
  /** NRZI: the one track that the CRC names. PE and GCR: every track pointed to or located. */
  readonly tracksInError: number;
  /** Tracks whose amplitude fell too low, dead ones included. */
  readonly weakTracks: number;
  readonly phaseErrorTracks: number;
  /** Tracks in which bits were put right. */
  readonly correctedTracks: number;
  /** Two or more tracks were in error: in the block for PE, in one group for GCR. */
  readonly multiTrack: boolean;
  readonly skew: boolean;
  /** The start of the data was not found. Going backward, preamble and postamble change places. */
  readonly badPreamble: boolean;
  /** The gap came before the end of the data was recognized. */
  readonly missingPostamble: boolean;
  /** PE: the zeros after the all-ones frame. GCR: the cells after the closing mark. */
  readonly postambleFrames?: number;
  /** Every track fell silent within the data. */
  readonly gapInData: boolean;
  /** Nothing came back of what was written. */
  readonly noSignal: boolean;
  /** There was a signal where the tape should be blank. */
  readonly noise: boolean;
  readonly badBurst: boolean;
  readonly badTapeMark: boolean;
  /** The characters that the data converter had left after its last group of four. */
  readonly spareCharacters: number;
  /** The data converter filled out its last byte with zeros. */
  readonly paddedByte: boolean;
}

export const NO_FINDINGS: Findings = {
  uncorrected: false,
  lrc: false,
  crc: false,
  tracksInError: 0,
  weakTracks: 0,
  phaseErrorTracks: 0,
  correctedTracks: 0,
  multiTrack: false,
  skew: false,
  badPreamble: false,
  missingPostamble: false,
  postambleFrames: undefined,
  gapInData: false,
  noSignal: false,
  noise: false,
  badBurst: false,
  badTapeMark: false,
  spareCharacters: 0,
  paddedByte: false,
};

/** Nearly every pass finds nothing, and so shares `NO_FINDINGS` instead of copying it. */
export function amend(findings: Findings, changes: Partial<Findings>): Findings {
  for (const name in changes)
    if (changes[name as keyof Findings] !== findings[name as keyof Findings]) return { ...findings, ...changes };
  return findings;
}

/** Whether the data of the pass cannot be trusted. */
export function isUnreadable({ uncorrected, lrc, crc, badPreamble, missingPostamble, noSignal }: Findings): boolean {
  return uncorrected || lrc || crc || badPreamble || missingPostamble || noSignal;
}
