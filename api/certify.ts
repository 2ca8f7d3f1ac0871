import { IN_PROCESS } from '../reports/rerun';
import type { Results } from '../reports/results';
import { DEFAULT_TIMEOUT_SECONDS, type Target } from '../targets/target';

/** Each is the option of `tapecert run` with that name. */
export interface CertifyOptions {
  readonly devices?: readonly string[];
  readonly tags?: string;
  readonly scenarios?: readonly string[];
  readonly timeoutSeconds?: number;
  /** Where the reports go. Without it, none is written. */
  readonly out?: string;
}

/** The steps of a process share one target, so runs take turns. */
let latestRun: Promise<unknown> = Promise.resolve();

/** Runs the suite on a target in this process, and closes it. A failure is a verdict in the results, not a rejection. */
export function certify(target: Target, options: CertifyOptions = {}): Promise<Results> {
  const run = latestRun.then(() => certifyNow(target, options));
  latestRun = run.catch(() => {});
  return run;
}

async function certifyNow(target: Target, options: CertifyOptions): Promise<Results> {
  // Loaded here, so that a user of the codecs or readers does not wait for Cucumber.
  const { examine } = await import('../runner/examine.js');
  const { writeReports } = await import('../reports/write-reports.js');
  const { guarded } = await import('../targets/in-process/guarded.js');

  const { devices, tags, scenarios: ids, out, timeoutSeconds = DEFAULT_TIMEOUT_SECONDS } = options;
  if (!(timeoutSeconds > 0))
    throw new RangeError(`timeoutSeconds must be above 0, or Infinity; it is ${timeoutSeconds}`);
  const run = await examine(guarded(target, timeoutSeconds), { origin: { spec: IN_PROCESS }, devices, tags, ids, out });
  if (out !== undefined) writeReports(run, out);
  return run.results;
}
