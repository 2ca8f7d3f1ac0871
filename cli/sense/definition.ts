import type { Command } from 'commander';

export interface SenseOptions {
  readonly device?: string;
  readonly address?: string;
  readonly json?: boolean;
}

export function defineSense(program: Command): void {
  program
    .command('sense')
    .description('explain sense bytes, and say how the manual has the host recover')
    .argument(
      '[dump...]',
      'hexadecimal bytes, messages of Hercules, VM, MVS or Linux, a file of either, or - for standard input',
    )
    .option('--device <device>', '3410, 3420, stc3800 or 3480 (default: worked out from the bytes)')
    .option('--address <number>', 'only the dumps that a log gives for this device number, such as 0480')
    .option('--json', 'one line of JSON for each dump, which the schemas in schemas/sense validate')
    .action(async (words: string[], options: SenseOptions) => {
      const { sense } = await import('./sense.js');
      process.exitCode = await sense(words, options);
    });
}
