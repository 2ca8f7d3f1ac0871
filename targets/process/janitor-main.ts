// The janitor's program. It makes a directory, and remembers the last process group named on its input. When that
// input ends, for whatever reason, it removes both.
import { mkdtempSync, rm } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { killGroup } from './process-tree';

function serve(directory: string): void {
  let group = 0;
  process.stdout.on('error', () => {}).write(`${directory}\n`);
  createInterface(process.stdin)
    .on('line', (line) => (group = Number(line)))
    .on('close', () => {
      if (group > 0) killGroup(group);
      // A dying process may still be making a file, or on Windows holding one.
      rm(directory, { recursive: true, force: true, maxRetries: 10 }, () => {});
    });
}

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => {});
try {
  serve(mkdtempSync(path.join(tmpdir(), 'tapecert.')));
} catch (error) {
  console.error((error as Error).message);
}
