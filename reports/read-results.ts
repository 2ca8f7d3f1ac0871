import { statSync } from 'node:fs';
import path from 'node:path';
import { complaint } from '../schemas/validate';
import { readText } from '../suite/files';
import type { Results } from './results';

/** As some release wrote them. The first had no causes or programs, and its scenarios no impacts or symptoms. */
export type StoredResults = Omit<Results, 'causes' | 'programs'> & Partial<Pick<Results, 'causes' | 'programs'>>;

/** From results.json, or from the directory that a run wrote it into. */
export function readResults(place: string): StoredResults {
  const file = statSync(place, { throwIfNoEntry: false })?.isDirectory() ? path.join(place, 'results.json') : place;
  const text = readText(file);
  try {
    const content: unknown = JSON.parse(text);
    const problem = complaint(content, 'results');
    if (problem) throw new Error(problem);
    return content as StoredResults;
  } catch (error) {
    throw new Error(`${file} is not the results of a run: ${(error as Error).message}`, { cause: error });
  }
}
