/** Where the procedures of one manual differ from another's. */
export interface Procedures {
  /** Action V: the reads in the opposite direction, shared by steps 10 and 16. */
  readonly oppositeReads: number;
  /** Action V: whether a step sends the track in error, for a block recorded in this way. */
  readonly sendsTrackInError: (step: 3 | 9 | 15, recording: Recording) => boolean;
  /** Action VI: whether the host rewrites a tape mark. The 3411 does that itself. */
  readonly rewritesTapeMarks: boolean;
}

export type Recording = 'seven-track' | 'nine-track NRZI' | 'PE';

export const IBM_3410: Procedures = {
  oppositeReads: 40,
  sendsTrackInError: (step, recording) => (step === 3 ? recording === 'nine-track NRZI' : recording !== 'seven-track'),
  rewritesTapeMarks: false,
};

export const IBM_3803: Procedures = {
  oppositeReads: 41,
  sendsTrackInError: (step, recording) => step !== 15 || recording !== 'seven-track',
  rewritesTapeMarks: true,
};
