import type { Conclusion, Objection } from '../suite/conclusion';
import { withoutRepeats } from './trace-text';

/** How a scenario fails, in codes and figures alone, so that it stays the same when a step or message is reworded. */
export interface Manner {
  /** One for each check that failed. */
  readonly symptoms: readonly string[];
  /** How many requests the scenario had made when it stopped. It tells the same symptom at an earlier command apart. */
  readonly requests?: number;
}

/** The symptom, after the code of the command that showed it: `0F: status 2E00`. */
export function signatureOf({ command, symptom }: Objection): string {
  return command ? `${command}: ${symptom}` : symptom;
}

export function isOfSense({ symptom }: Objection): boolean {
  return symptom.startsWith('sense ');
}

/** Status that should not be there, or that is out of order. A unit check that is missing can have many more causes. */
export function isTellingStatus({ symptom, expected = '' }: Objection): boolean {
  return symptom.startsWith('cc ') || (symptom.startsWith('status ') && /^no |, then /.test(expected));
}

/** Nothing for a failure that the first release recorded, which kept no symptoms. */
export function mannerOf({ objections, trace }: Conclusion): Manner | undefined {
  return (
    objections && {
      symptoms: objections.map(signatureOf).sort(),
      ...(trace && { requests: withoutRepeats(trace).length }),
    }
  );
}

/** In words, or nothing if they fail alike. */
export function changeOfManner(before: Manner, after: Manner): string | undefined {
  const [was, is] = [before, after].map(({ symptoms }) => symptoms.toSorted().join('; '));
  if (was !== is) return `was "${was}", is now "${is}"`;
  if (before.requests === undefined || after.requests === undefined || before.requests === after.requests)
    return undefined;
  return `"${is}" came by request ${before.requests}, and now by request ${after.requests}`;
}
