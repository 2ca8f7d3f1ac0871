import { CAPABILITIES } from '../targets/target';

/** The levels of a certificate. All but Core need the capability of the same name. */
export const CERTIFIED_LEVELS = ['core', ...CAPABILITIES] as const;

/** Host software, recording codes and configuration checks are ours, so they count toward no certificate. */
export const LEVELS = [...CERTIFIED_LEVELS, 'host', 'recording', 'configuration'] as const;

export type Level = (typeof LEVELS)[number];

/** A scenario with several level tags belongs to the last of them. */
export function levelOf(tags: readonly string[]): Level {
  return LEVELS.findLast((level) => tags.includes(`@${level}`)) ?? 'core';
}
