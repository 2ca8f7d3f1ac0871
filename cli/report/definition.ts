import type { Command } from 'commander';

export interface ReportOptions {
  readonly out: string;
  readonly baseline?: string;
  readonly verbose?: boolean;
}

export function defineReport(program: Command): void {
  program
    .command('report')
    .description('make one report from several results: shards joined, and different targets side by side')
    .argument('<results...>', 'each a results.json, or the directory that holds one')
    .option('--out <directory>', 'where the report goes', 'reports/out')
    .option('--baseline <file>', 'the known failures of the one target: exit 1 on a departure from them')
    .option('--verbose', 'print every failure with its channel programs, and every cause in full')
    .action(async (places: string[], options: ReportOptions) => {
      const { report } = await import('./report.js');
      process.exitCode = report(places, options);
    });
}
