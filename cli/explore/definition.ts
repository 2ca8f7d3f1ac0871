import { type Command, InvalidArgumentError } from 'commander';
import { type TargetOptions, withTargetOptions } from '../target-options';

export interface ExploreOptions extends TargetOptions {
  readonly device: string;
  readonly seed: number;
  readonly programs: number;
  readonly baseline?: string;
  readonly out: string;
}

export const DEFAULT_PROGRAMS = 12_000;
const LARGEST_NUMBER = 2 ** 31 - 1;

export function defineExplore(program: Command): void {
  withTargetOptions(program.command('explore'))
    .description('run random sequences of commands on a target, and shrink what fails to a scenario')
    .requiredOption('--device <device>', '3410, 3420, stc3800 or 3480')
    .option('--seed <n>', 'the same seed gives the same sequences', wholeNumberFrom(0), 1)
    .option('--programs <n>', 'how many channel programs to judge', wholeNumberFrom(1), DEFAULT_PROGRAMS)
    .option('--baseline <file>', 'the known failures: exit 1 only on another finding')
    .option('--out <directory>', 'where explore.json and found.feature go', 'reports/out')
    .action(async (options: ExploreOptions) => {
      const { explore } = await import('./explore.js');
      process.exitCode = await explore(options);
    });
}

function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    const number = /^(\d+|\d{1,3}([,_]\d{3})+)$/.test(text) ? Number(text.replace(/\D/g, '')) : NaN;
    if (number >= least && number <= LARGEST_NUMBER) return number;
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${LARGEST_NUMBER}.`);
  };
}
