import type { Rulebook } from '../rules';
import type { Sequence } from '../sequence';
import { counts, lookalikes, sizes } from './blocks';
import { places, programs, triples } from './histories';
import { endOfTape, protection, remounts, twoUnits } from './tapes';

/** The sequences that are part of every run, by the words that a scenario names them with. */
export const FIXED_SETS: Readonly<Record<string, (rulebook: Rulebook) => Iterable<Sequence>>> = {
  'every ordered triple of the data and motion commands': triples,
  'every data and motion command, from every gap of a tape': places,
  'appending, rewriting and turning round': programs,
  'blocks of the boundary sizes': sizes,
  'short and long counts, data chaining and skip': counts,
  "data that looks like an image's own structure": lookalikes,
  'two units in turn': twoUnits,
  'one tape after another': remounts,
  'attempts to write on a protected tape': protection,
  'crossing the end-of-tape marker and coming back': endOfTape,
};

const composed = new Map<Rulebook, Map<string, readonly Sequence[]>>();

export function fixedSet(name: string, rulebook: Rulebook): readonly Sequence[] {
  const compose = FIXED_SETS[name];
  if (!compose) throw new Error(`no sequences are of "${name}"; there are: ${Object.keys(FIXED_SETS).join('; ')}`);
  const sets = composed.get(rulebook) ?? new Map<string, readonly Sequence[]>();
  const set = sets.get(name) ?? [...compose(rulebook)];
  composed.set(rulebook, sets.set(name, set));
  return set;
}
