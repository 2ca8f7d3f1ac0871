import { statSync } from 'node:fs';
import path from 'node:path';
import { diff, parseResults } from '../reports/diff';
import type { Results } from '../reports/results';
import { diffReport } from '../reports/terminal/diff-report';
import { ExitStatus } from './exit-status';
import { readText } from '../suite/files';

export function diffFiles(oldPath: string, newPath: string): ExitStatus {
  const [older, newer] = [readResults(oldPath), readResults(newPath)];
  const difference = diff(older, newer);
  process.stdout.write(diffReport(older, newer, difference));
  return difference.regressions.length > 0 ? ExitStatus.doesNotConform : ExitStatus.allIsWell;
}

/** From results.json, or from the directory that a run wrote it into. */
function readResults(place: string): Results {
  const file = statSync(place, { throwIfNoEntry: false })?.isDirectory() ? path.join(place, 'results.json') : place;
  const text = readText(file);
  try {
    return parseResults(text);
  } catch (error) {
    throw new Error(`${file} is not the results of a run: ${(error as Error).message}`, { cause: error });
  }
}
