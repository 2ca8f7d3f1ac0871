import { type Command, InvalidArgumentError } from 'commander';
import type { Shard } from '../../suite/selection';
import { type TargetOptions, withTargetOptions } from '../target-options';

export interface RunOptions extends TargetOptions {
  readonly device?: readonly string[];
  readonly features?: readonly string[];
  readonly tags?: string;
  readonly scenario?: readonly string[];
  readonly baseline?: string;
  readonly updateBaseline?: boolean;
  readonly parallel?: number;
  readonly shard?: Shard;
  readonly verbose?: boolean;
  readonly out: string;
}

export function defineRun(program: Command): void {
  withTargetOptions(program.command('run'))
    .description('run the suite on a target')
    .option(
      '--device <device>',
      '3410, 3420, stc3800, 3480 or system3; repeatable (default: all that the target has)',
      collect,
    )
    .option('--features <path>', "your own feature file or folder, in place of the suite's; repeatable", collect)
    .option('--tags <expression>', 'only the scenarios whose tags match, as in "@3410.write.block or @sequencing"')
    .option('--scenario <id>', 'only this scenario; repeatable', collect)
    .option('--baseline <file>', 'the known failures: exit 1 only on a departure from them')
    .option('--update-baseline', 'write the failures of this run into the baseline, keeping its reasons')
    .option(
      '--parallel <n>',
      'how many scenarios run at once (default: one a core on the model and Hercules, otherwise 1)',
      parseWorkers,
    )
    .option('--shard <i/n>', 'only the i-th of n equal parts', parseShard)
    .option('--verbose', 'print every failure with its channel programs, and every cause in full')
    .option('--out <directory>', 'where the report goes', 'reports/out')
    .action(async (options: RunOptions) => {
      const { run } = await import('./run.js');
      process.exitCode = await run(options);
    });
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function parseWorkers(text: string): number {
  if (!/^[1-9]\d{0,2}$/.test(text)) throw new InvalidArgumentError('Give a whole number from 1 to 999.');
  return Number(text);
}

function parseShard(text: string): Shard {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index < 1 || index > count) throw new InvalidArgumentError('Give it as 2/3, from 1/3 to 3/3.');
  return { index, count };
}
