import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { PACKAGE_ROOT } from '../../schemas/package';
import { TargetError } from '../target';

const PROGRAM = path.join(PACKAGE_ROOT, 'dist', 'targets', 'process', 'janitor-main.js');

/** A process that cleans up after this one, because this one cannot when it is killed. */
export class Janitor {
  private constructor(
    private readonly child: ChildProcessWithoutNullStreams,
    private readonly finished: Promise<unknown>,
    /** Private scratch space, removed with everything in it. */
    readonly directory: string,
  ) {}

  static async hire(): Promise<Janitor> {
    // Detached, so that a signal to our process group does not reach it.
    const child = spawn(process.execPath, [PROGRAM], { detached: true, windowsHide: true });
    const finished = once(child, 'close');
    let complaints = '';
    child.stderr.on('data', (chunk: Buffer) => (complaints += chunk.toString()));
    child.stdin.on('error', () => {});
    const directory = await Promise.race([
      once(createInterface(child.stdout), 'line').then(([line]) => line as string),
      finished.then(() => undefined),
    ]);
    if (!directory) throw new TargetError(`cannot make a temporary directory: ${complaints.trim()}`);
    return new Janitor(child, finished, directory);
  }

  /** Names the process group to kill, in place of any before it. */
  watch(group: number | undefined): void {
    this.child.stdin.write(`${group ?? ''}\n`);
  }

  async dismiss(): Promise<void> {
    this.child.stdin.end();
    await this.finished;
  }
}
