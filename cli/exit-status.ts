export const ExitStatus = {
  allIsWell: 0,
  doesNotConform: 1,
  couldNotBeDone: 2,
} as const;

export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];
