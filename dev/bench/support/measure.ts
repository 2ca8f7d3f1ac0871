import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findExecutable } from '../../../targets/process/find-executable';

/** A line of the table. */
export interface Row {
  readonly what: string;
  readonly ours: string;
  readonly peer?: string;
  readonly goal?: string;
  readonly met?: boolean;
}

export interface Cost {
  readonly seconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

export type CommandLine = readonly string[];

export const tapecert = (...args: string[]): CommandLine => [
  process.execPath,
  path.join(__dirname, '..', '..', '..', 'bin', 'tapecert'),
  ...args,
];

let directory: string | undefined;

/** A name in a directory that goes when the benchmark ends. */
export function scratchFile(name: string): string {
  if (!directory) {
    const made = (directory = mkdtempSync(path.join(tmpdir(), 'tapecert-bench-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
    process.on('SIGINT', () => process.exit(130));
  }
  return path.join(directory, name);
}

/** One run of a command, under GNU time. */
export async function cost(command: CommandLine): Promise<Cost> {
  if (!findExecutable('time')) throw new Error('GNU time is not installed; get it with "apt-get install time"');
  if (!findExecutable(command[0])) throw new Error(`${command[0]} is not installed; see docs/benchmarks.md`);
  const report = scratchFile('time.txt');
  // Reading certificates can double the time of a bare Node, which would flatter every comparison with it.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  const started = performance.now();
  const child = spawn('time', ['-o', report, '-f', '%U %S %M', ...command], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  const [status] = await once(child, 'close');
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}: ${complaints}`);
  const [user, system, peakKibibytes] = readFileSync(report, 'utf8').split(' ').map(Number);
  return { seconds, cpuSeconds: user + system, peakMegabytes: (peakKibibytes * 1024) / 1e6 };
}

/** Takes turns, so that a change in load falls on all alike. Times are medians; memory is the highest seen. */
export async function sideBySide(commands: readonly CommandLine[], runs = 3, beforeEach = () => {}): Promise<Cost[]> {
  const costs: Cost[][] = commands.map(() => []);
  for (let run = 0; run < runs; run++) {
    beforeEach();
    for (const [index, command] of commands.entries()) costs[index].push(await cost(command));
  }
  return costs.map((all) => ({
    seconds: median(all.map(({ seconds }) => seconds)),
    cpuSeconds: median(all.map(({ cpuSeconds }) => cpuSeconds)),
    peakMegabytes: Math.max(...all.map(({ peakMegabytes }) => peakMegabytes)),
  }));
}

export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1];
}

/** The median time of some work in this process, after a run to warm it up. */
export function secondsOf(work: () => unknown, runs = 5): number {
  work();
  return median(
    Array.from({ length: runs }, () => {
      const started = performance.now();
      work();
      return (performance.now() - started) / 1000;
    }),
  );
}

export function time({ seconds, cpuSeconds }: Cost): string {
  return `${seconds.toFixed(2)} s (CPU ${cpuSeconds.toFixed(2)} s)`;
}
