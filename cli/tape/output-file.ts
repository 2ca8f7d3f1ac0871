import fs from 'node:fs';
import path from 'node:path';
import { fileError } from '../../suite/files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface OutputOptions {
  /** An existing file may be replaced. */
  readonly replace?: boolean;
  /** Files that must never be. */
  readonly inputs?: readonly string[];
}

export type Write = (bytes: Uint8Array) => void;

/** Writes a file that appears whole or not at all, even if `produce` fails or the user interrupts it. */
export async function writeWhole(
  file: string,
  options: OutputOptions,
  produce: (write: Write) => Promise<void>,
): Promise<void> {
  const output = new PartialFile(file, options);
  try {
    await produce((bytes) => output.write(bytes));
    output.complete();
  } finally {
    output.discard();
  }
}

export function writeBytesWhole(file: string, options: OutputOptions, bytes: Uint8Array): void {
  const output = new PartialFile(file, options);
  try {
    output.write(bytes);
    output.complete();
  } finally {
    output.discard();
  }
}

/** Grows beside its destination, under a name of its own. */
class PartialFile {
  private readonly existing?: fs.Stats;
  private readonly destination: string;
  private readonly partial: string;
  private descriptor?: number;

  constructor(
    private readonly file: string,
    options: OutputOptions,
  ) {
    this.existing = this.attempt(() => replaceable(file, options));
    this.destination = this.existing ? fs.realpathSync(file) : file;
    this.partial = path.join(path.dirname(this.destination), `.tapecert-${process.pid}-${Date.now()}.partial`);
    for (const signal of SIGNALS) process.on(signal, this.interrupted);
    try {
      this.descriptor = fs.openSync(this.partial, 'wx', this.existing?.mode);
    } catch (error) {
      this.stopListening();
      throw fileError('write', file, error);
    }
  }

  write(bytes: Uint8Array): void {
    this.attempt(() => fs.writeFileSync(this.descriptor ?? -1, bytes));
  }

  complete(): void {
    this.attempt(() => {
      if (this.existing) {
        fs.chmodSync(this.partial, this.existing.mode);
        // The old content is about to go, so the new must be on the disk first.
        fs.fsyncSync(this.descriptor ?? -1);
      } else if (fs.lstatSync(this.destination, { throwIfNoEntry: false })) {
        throw new Error('something else has taken that name');
      }
      this.close();
      fs.renameSync(this.partial, this.destination);
    });
  }

  discard(): void {
    this.close();
    fs.rmSync(this.partial, { force: true });
    this.stopListening();
  }

  /** With no listener left, the signal ends the process as the shell expects. */
  private readonly interrupted = (signal: NodeJS.Signals): void => {
    this.discard();
    process.kill(process.pid, signal);
  };

  private stopListening(): void {
    for (const signal of SIGNALS) process.off(signal, this.interrupted);
  }

  private close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }

  private attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw fileError('write', this.file, error);
    }
  }
}

/** The file that is there now, if any. Throws if it must stay. */
function replaceable(file: string, { replace, inputs = [] }: OutputOptions): fs.Stats | undefined {
  if (file === '-') throw new Error('name a file, since standard output cannot be written whole or not at all');
  const existing = fs.statSync(file, { throwIfNoEntry: false });
  if (!existing) return undefined;
  if (inputs.some((input) => identityOf(input) === identityOf(file))) throw new Error('it is the input');
  if (!existing.isFile()) throw new Error(`it is ${existing.isDirectory() ? 'a directory' : 'not a regular file'}`);
  if (!replace) throw new Error('it exists; add --force to replace it');
  fs.accessSync(file, fs.constants.W_OK);
  return existing;
}

/** On Windows a file's number has 64 bits, and only a bigint tells it from its neighbours'. */
function identityOf(file: string): string | undefined {
  const stats =
    file === '-' ? fs.fstatSync(0, { bigint: true }) : fs.statSync(file, { bigint: true, throwIfNoEntry: false });
  return stats && `${stats.dev}:${stats.ino}`;
}
