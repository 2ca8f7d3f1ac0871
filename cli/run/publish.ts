import { isBlocked, type Results } from '../../reports/results';
import type { Run } from '../../reports/run';
import { nextCertificateReport } from '../../reports/terminal/certificates';
import { oneLine } from '../../reports/terminal/plain-text';
import { runReport } from '../../reports/terminal/run-report';
import { writeReports } from '../../reports/write-reports';

/** Prints before it writes, so that a full disk does not lose the run. */
export function publish(run: Run, { out, verbose }: { readonly out: string; readonly verbose?: boolean }): void {
  process.stdout.write(runReport(run, verbose));
  console.log(`Report:       ${oneLine(writeReports(run, out))}`);
  process.stdout.write(nextCertificateReport(run.results));
}

/** A run with errors, or one that judged nothing, says nothing about conformance. No baseline changes that. */
export function refuseUnlessSound({ summary, scenarios }: Results, note = ''): void {
  if (summary.error > 0) throw new Error(`${summary.error} of ${summary.total} scenarios ended in an error${note}`);
  if (summary.pass + summary.fail === 0 && !scenarios.some(isBlocked))
    throw new Error(`the target could run none of the scenarios selected${note}`);
}
