import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { Child } from '../process/child';
import type { Janitor } from '../process/janitor';
import { environmentFor, type Installation } from './build-tree';
import { CPU_NOT_STOPPED, DISABLED_WAIT, isRefusal, UNKNOWN_DEVICE, VERSION } from './messages';

/** Tape units only, so that Hercules listens on no port; and no priorities, which make it slow and busy. */
const SETTINGS = [
  'ARCHMODE S/370',
  'MAINSIZE 4',
  'NUMCPU 1',
  'SHCMDOPT DISABLE',
  'LOGOPT NOTIMESTAMP',
  'HERCPRIO 0',
  'CPUPRIO 0',
  'DEVPRIO 0',
  'TODPRIO 0',
  'TIMERINT 10000',
  'PANRATE 5000',
];

/** One Hercules process, driven through its console. Storage passes through files. */
export class HerculesConsole {
  private readonly child: Child;
  private readonly directory: string;
  private commands = 0;

  constructor(
    { executable, modules }: Installation,
    devices: readonly string[],
    janitor: Janitor,
    private readonly timeoutSeconds: number,
  ) {
    this.directory = janitor.directory;
    this.writeFile('hercules.cnf', [...SETTINGS, ...devices, ''].join('\n'));
    // The user's own start-up script must not run.
    const env = { ...process.env, HERCULES_RC: undefined, ...(modules && environmentFor(modules)) };
    this.child = new Child(
      [executable, ...(modules ? ['-p', modules] : []), '-d', '-f', 'hercules.cnf', 'EXTERNALGUI'],
      {
        name: 'Hercules',
        cwd: this.directory,
        env,
        janitor,
        timeoutSeconds,
        keepsStandardError: false,
      },
    );
  }

  /** Waits until the console answers, and returns the version from the banner. */
  async started(): Promise<string> {
    const lines = await this.exchange('* start');
    // Hercules would go on without the unit, and scenarios would be failed for its condition code 3.
    const unknown = lines.find((line) => UNKNOWN_DEVICE.test(line));
    if (unknown) throw this.child.error(`has no tape support, or cannot load its module: ${unknown.trim()}`);
    const version = lines.map((line) => VERSION.exec(line)?.[1]).find(Boolean);
    if (!version) throw this.child.error('printed no version banner that this adapter knows');
    return version;
  }

  async command(command: string): Promise<void> {
    const deadlineMs = Date.now() + this.timeoutSeconds * 1000;
    for (;;) {
      const error = (await this.exchange(command)).find((line) => isRefusal(line, command));
      if (!error) return;
      // The CPU stops a moment after it says so.
      if (!CPU_NOT_STOPPED.test(error) || Date.now() > deadlineMs)
        throw this.child.error(`refused "${command}": ${error}`);
    }
  }

  async load(address: number, bytes: Uint8Array): Promise<void> {
    this.writeFile('load.bin', bytes);
    await this.command(`loadcore load.bin ${address.toString(16)}`);
  }

  async save(address: number, length: number): Promise<Buffer> {
    const file = path.join(this.directory, 'save.bin');
    rmSync(file, { force: true });
    await this.command(`savecore save.bin ${address.toString(16)} ${(address + length - 1).toString(16)}`);
    return readFileSync(file);
  }

  /** Presses restart, and waits for the guest to stop. */
  async runGuest(): Promise<void> {
    await this.child.ask('restart\n', 'end to the I/O instruction', (line) => DISABLED_WAIT.test(line) || undefined);
  }

  readFile(name: string): Buffer {
    return readFileSync(path.join(this.directory, name));
  }

  writeFile(name: string, content: string | Uint8Array): void {
    const file = path.join(this.directory, name);
    // A file that is truncated and written again is flushed to the disk, on ext4; a new one is not.
    rmSync(file, { force: true });
    writeFileSync(file, content);
  }

  error(what: string): Error {
    return this.child.error(what);
  }

  kill(): Promise<void> {
    return this.child.kill();
  }

  /** The console has no prompt, but it runs commands in order and echoes a comment. */
  private async exchange(command: string): Promise<string[]> {
    const marker = `* done ${++this.commands}`;
    const lines: string[] = [];
    return this.child.ask(`${command}\n${marker}\n`, `answer to "${command}"`, (line) => {
      if (line.trimEnd().endsWith(marker)) return lines;
      lines.push(line);
      return undefined;
    });
  }
}
