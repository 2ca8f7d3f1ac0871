/** Host software, recording codes and configuration checks are ours, so they count toward no certificate. */
export const OWN_LEVELS = ['host', 'recording', 'configuration'] as const;

/** Each scenario has one. Core and Media need no capability of a target; the next five need the one of their name. */
export const LEVELS = [
  'core',
  'sequencing',
  'media',
  'operator',
  'multipath',
  'timing',
  'faults',
  ...OWN_LEVELS,
] as const;
export type Level = (typeof LEVELS)[number];

/** The levels of a certificate, as it lists them. Essential is drawn across the others, by impact. */
export const CERTIFIED_LEVELS = [
  'essential',
  'core',
  'media',
  'sequencing',
  'operator',
  'multipath',
  'timing',
  'faults',
] as const;
export type CertifiedLevel = (typeof CERTIFIED_LEVELS)[number];

/** Marks a Sequencing scenario that only looks at the order of the status, which any target reports. */
export const PLAIN_TAG = '@plain';

/** A scenario with several level tags belongs to the last of them in `LEVELS`. */
export function levelOf(tags: readonly string[]): Level {
  return LEVELS.findLast((level) => tags.includes(`@${level}`)) ?? 'core';
}

export function isOwnLevel(level: Level): boolean {
  return OWN_LEVELS.some((own) => own === level);
}

/** Whether plain channel programs on an image file are all that a scenario needs. */
export function isPlain(tags: readonly string[]): boolean {
  const level = levelOf(tags);
  return level === 'core' || (level === 'sequencing' && tags.includes(PLAIN_TAG));
}
