/** Starting a program so that it can be ended with all that it starts. POSIX and Windows differ only here. */

import {
  type ChildProcessWithoutNullStreams,
  spawn,
  type SpawnOptionsWithoutStdio,
  spawnSync,
} from 'node:child_process';
import crossSpawn from 'cross-spawn';

export const ON_WINDOWS = process.platform === 'win32';

/** A program with its arguments, or a line for the system's shell. */
export type CommandLine = readonly [program: string, ...string[]] | string;

/** Holds the program back until `announce` has been called, so that no moment is left in which it could be orphaned. */
const GATE = 'read -r go && exec "$@"';

/** On POSIX the tree is a process group. Windows ends a child with its parent, so there nobody need be told of it. */
export function startTree(
  command: CommandLine,
  options: SpawnOptionsWithoutStdio,
  announce: (group: number | undefined) => void,
): ChildProcessWithoutNullStreams {
  if (ON_WINDOWS) {
    const hidden = { ...options, windowsHide: true };
    if (typeof command === 'string') return spawn(command, { ...hidden, shell: true });
    return crossSpawn(command[0], command.slice(1), hidden) as ChildProcessWithoutNullStreams;
  }
  const words = typeof command === 'string' ? ['/bin/sh', '-c', command] : command;
  const child = spawn('/bin/sh', ['-c', GATE, 'sh', ...words], { ...options, detached: true });
  announce(child.pid);
  child.stdin.write('\n');
  return child;
}

export function killTree(child: ChildProcessWithoutNullStreams): void {
  if (child.pid === undefined) return;
  if (!ON_WINDOWS) return killGroup(child.pid);
  // Once it has exited, its number may be someone else's.
  if (child.exitCode !== null || child.signalCode !== null) return;
  spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f'], { stdio: 'ignore', windowsHide: true });
  child.kill();
}

export function killGroup(group: number): void {
  try {
    process.kill(-group, 'SIGKILL');
  } catch {
    // The group is empty already.
  }
}
