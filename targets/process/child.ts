import type { ChildProcessWithoutNullStreams, SpawnOptionsWithoutStdio } from 'node:child_process';
import { TargetError } from '../target';
import type { Janitor } from './janitor';
import { type CommandLine, killTree, startTree } from './process-tree';

const MIB = 2 ** 20;
/** The most that a child may say in answer to one request, on either stream. */
const MOST_OUTPUT_BYTES = 32 * MIB;
const KEPT_OUTPUT_CHARACTERS = 2000;

export interface ChildOptions extends SpawnOptionsWithoutStdio {
  /** What messages call it. */
  readonly name: string;
  readonly janitor: Janitor;
  readonly timeoutSeconds: number;
  /** Whether standard error is worth showing when something goes wrong. It is drained either way. */
  readonly keepsStandardError: boolean;
}

/** A program that is spoken to in lines, and is trusted with nothing: it may exit, hang or flood at any time. */
export class Child {
  private readonly process: ChildProcessWithoutNullStreams;
  private readonly exited: Promise<void>;
  private lines: string[] = [];
  private partialLine = '';
  private output = '';
  private outputBytes = 0;
  private failure: string | undefined;
  private treeKilled = false;
  private wake = (): void => {};

  constructor(
    command: CommandLine,
    private readonly options: ChildOptions,
  ) {
    this.process = startTree(command, options, (group) => options.janitor.watch(group));
    this.exited = new Promise((resolve) => this.process.on('exit', () => resolve()).on('error', () => resolve()));
    this.process.on('error', (error) => this.fail(`could not be started: ${error.message}`));
    // Whatever it left running would hold the pipes open.
    this.process.on('exit', () => this.killTree());
    this.process.on('close', (code, signal) =>
      this.fail(signal ? `was ended by ${signal}` : `exited with status ${code}`),
    );
    this.process.stdin.on('error', () => {});
    this.process.stdout.setEncoding('utf8').on('data', (text: string) => this.hear(text));
    this.process.stderr.setEncoding('utf8').on('data', (text: string) => this.note(text, options.keepsStandardError));
  }

  get pid(): number | undefined {
    return this.process.pid;
  }

  /** Sends lines, and passes each line that comes back to `accept` until it returns something. */
  async ask<Answer>(text: string, awaited: string, accept: (line: string) => Answer | undefined): Promise<Answer> {
    const { timeoutSeconds } = this.options;
    const timer = setTimeout(() => this.fail(`gave no ${awaited} within ${timeoutSeconds} s`), timeoutSeconds * 1000);
    this.outputBytes = 0;
    this.process.stdin.write(text);
    try {
      for (;;) {
        const lines = this.lines;
        this.lines = [];
        for (const [index, line] of lines.entries()) {
          const answer = accept(line);
          if (answer === undefined) continue;
          this.lines = lines.slice(index + 1);
          return answer;
        }
        if (this.failure) throw this.error(this.failure);
        await new Promise<void>((resolve) => (this.wake = resolve));
      }
    } finally {
      clearTimeout(timer);
    }
  }

  /** An error that names the child and carries what it said last. */
  error(what: string): TargetError {
    return new TargetError(`${this.options.name} ${what}`, this.output.trim());
  }

  /** Closes its input, and gives it a moment to exit by itself before it is killed. */
  async end(graceMs: number): Promise<void> {
    this.process.stdin.end();
    const timer = setTimeout(() => this.killTree(), graceMs);
    await this.exited;
    clearTimeout(timer);
    await this.kill();
  }

  async kill(): Promise<void> {
    this.killTree();
    await this.exited;
    this.options.janitor.watch(undefined);
    for (const stream of this.process.stdio) stream?.destroy();
  }

  private hear(text: string): void {
    this.note(text, true);
    if (this.failure) return;
    const lines = text.split('\n');
    lines[0] = this.partialLine + lines[0];
    this.partialLine = lines.pop() ?? '';
    this.lines = this.lines.concat(lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line)));
    this.wake();
  }

  private note(text: string, keep: boolean): void {
    if (keep) this.output = (this.output + text.slice(-KEPT_OUTPUT_CHARACTERS)).slice(-KEPT_OUTPUT_CHARACTERS);
    this.outputBytes += text.length;
    if (this.outputBytes > MOST_OUTPUT_BYTES) this.fail(`flooded its output: more than ${MOST_OUTPUT_BYTES / MIB} MiB`);
  }

  private fail(what: string): void {
    this.failure ??= what;
    this.killTree();
    this.wake();
  }

  private killTree(): void {
    // Kill only once: afterwards the process group's number may belong to another program.
    if (this.treeKilled) return;
    this.treeKilled = true;
    killTree(this.process);
  }
}
