import { type ProgramName, PROGRAMS, type Witness } from '../suite/witnesses';
import type { Cause } from './causes/cause';
import { groupBy } from './group-by';

/** A real program that would misbehave on a target. */
export interface HarmedProgram {
  readonly program: ProgramName;
  readonly name: string;
  /** Each with the title of its cause, and the devices that have that cause. */
  readonly effects: readonly (Omit<Witness, 'program'> & {
    readonly cause: string;
    readonly devices: readonly string[];
  })[];
}

/** `run` says that the program was seen to do this on a device with the same fault, not that it was run on this one. */
export const HOW_KNOWN: Readonly<Record<Witness['known'], string>> = {
  run: 'seen by running it',
  deduced: 'deduced from its source',
};

/** What was seen by running a program comes before what is deduced, among the programs and within each. */
export function harmedPrograms(causes: readonly Cause[]): HarmedProgram[] {
  const effects = causes
    .flatMap(({ harms, title: cause, devices }) => harms.map((harm) => ({ ...harm, cause, devices })))
    .sort((one, other) => Number(other.known === 'run') - Number(one.known === 'run'));
  return [...groupBy(effects, ({ program }) => program).values()].map((own) => ({
    program: own[0].program,
    name: PROGRAMS[own[0].program],
    effects: own.map(({ effect, known, cause, devices }) => ({ effect, known, cause, devices })),
  }));
}
