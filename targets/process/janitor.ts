import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { TargetError } from '../target';

/**
 * It makes the directory, and remembers the last process group named on its input. When that input ends, for
 * whatever reason, it removes both. The second `rm` is for a file that the dying process was just creating.
 */
const SCRIPT = `
trap '' INT TERM HUP PIPE
directory=$(mktemp -d "\${TMPDIR:-/tmp}/tapecert.XXXXXX") || exit
echo "$directory"
while read -r line; do group=$line; done
[ -z "$group" ] || kill -KILL "-$group"
rm -rf "$directory" || rm -rf "$directory"
`;

/** A process that cleans up after this one, because this one cannot when it is killed. */
export class Janitor {
  private constructor(
    private readonly shell: ChildProcessWithoutNullStreams,
    private readonly finished: Promise<unknown>,
    /** Private scratch space, removed with everything in it. */
    readonly directory: string,
  ) {}

  static async hire(): Promise<Janitor> {
    // Detached, so that a signal to our process group does not reach it.
    const shell = spawn('/bin/sh', ['-c', SCRIPT], { detached: true });
    const finished = once(shell, 'close');
    let complaints = '';
    shell.stderr.on('data', (chunk: Buffer) => (complaints += chunk.toString()));
    shell.stdin.on('error', () => {});
    const directory = await Promise.race([
      once(createInterface(shell.stdout), 'line').then(([line]) => line as string),
      finished.then(() => undefined),
    ]);
    if (!directory) throw new TargetError(`cannot make a temporary directory: ${complaints.trim()}`);
    return new Janitor(shell, finished, directory);
  }

  /** Names the process group to kill, in place of any before it. */
  watch(group: number | undefined): void {
    this.shell.stdin.write(`${group ?? ''}\n`);
  }

  async dismiss(): Promise<void> {
    this.shell.stdin.end();
    await this.finished;
  }
}
