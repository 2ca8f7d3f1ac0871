import { Injections } from './injections';
import type { Stop } from './stop';
import type { TapeWorld } from './world';

/** A scenario that has run to its end is still a mistake if it checked nothing, or if its fault played no part. */
export function refusalOf(world: TapeWorld): Stop | undefined {
  if (world.unfinished || world.stopped) return undefined;
  const noCheck = { message: 'the scenario checks nothing: give it a Then step that a device could fail' };
  const problem = world.checksMade === 0 ? noCheck : world.note(Injections).mistake;
  return problem && { verdict: 'error', problem };
}
