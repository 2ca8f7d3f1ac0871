import { diff } from '../reports/diff';
import { readResults } from '../reports/read-results';
import { diffReport } from '../reports/terminal/diff-report';
import { ExitStatus } from './exit-status';

export function diffFiles(oldPath: string, newPath: string): ExitStatus {
  const [older, newer] = [readResults(oldPath), readResults(newPath)];
  const difference = diff(older, newer);
  process.stdout.write(diffReport(older, newer, difference));
  return difference.regressions.length > 0 ? ExitStatus.doesNotConform : ExitStatus.allIsWell;
}
