import { type Ending, senseBit } from '../io';

export function erpaOf({ sense }: Ending): number {
  return sense[3] ?? 0;
}

/** Sense bit 0.6 (unit check timing): the error is an earlier command's, and this one has not been performed. */
export function isDeferred(ending: Ending): boolean {
  return senseBit(ending, 0, 6);
}

export function wasWriting(ending: Ending): boolean {
  return senseBit(ending, 1, 5);
}

/** Sense bit 2.7 (block ID positioning indicator): the block ID has already counted the block that failed. */
export function isPastFailingBlock(ending: Ending): boolean {
  return senseBit(ending, 2, 7);
}

export function isAtBlockZero({ sense }: Ending): boolean {
  return sense.subarray(4, 7).every((byte) => byte === 0);
}
