import { SingleBar } from 'cli-progress';
import type { Progress } from '../runner/examine';

/** A bar on standard error, drawn only if that is a terminal. */
export function showProgress(total: number, things: string): Progress {
  const bar = new SingleBar({
    format: `{bar} {value}/{total} ${things}`,
    stream: process.stderr,
    clearOnComplete: true,
    // It would switch off line wrapping, and Ctrl-C would leave the terminal so.
    linewrap: true,
  });
  bar.start(total, 0);
  return bar;
}
