import { type Command, InvalidArgumentError, Option } from 'commander';
import { type DateFormat, type ModelName, MODELS } from '../../model/host/system3/installation';
import { type ProductName, PRODUCTS } from '../../model/host/system3/products';

export interface Mount {
  /** From 0. */
  readonly unit: number;
  readonly file: string;
}

export interface OclOptions {
  readonly mount?: readonly Mount[];
  readonly output?: readonly string[];
  readonly model: ModelName;
  readonly product?: ProductName;
  readonly date?: Date;
  readonly dateFormat: DateFormat;
}

export function defineOcl(program: Command): void {
  program
    .command('ocl')
    .description('run System/3 control statements: initialize images with $TINIT, check FILE statements against them')
    .argument('<job>', 'a text file of control statements')
    .option(
      '--mount <Tn=IMAGE...>',
      'put an image on unit T1 to T4; more images for one unit wait their turn',
      addMount,
    )
    .option('--output <name...>', 'check these files as output, as is done for those with RETAIN or without REEL')
    .addOption(new Option('--model <model>', 'the System/3').choices(Object.keys(MODELS)).default('15D'))
    .addOption(new Option('--product <name>', "apply a program product's limits").choices(Object.keys(PRODUCTS)))
    .option('--date <YYYY-MM-DD>', 'the system date (default: today)', parseDate)
    .addOption(
      new Option('--date-format <form>', 'of dates in the job').choices(['mmddyy', 'ddmmyy']).default('mmddyy'),
    )
    .action(async (job: string, options: OclOptions) => {
      const { runOcl } = await import('./ocl.js');
      process.exitCode = await runOcl(job, options);
    });
}

function addMount(text: string, earlier: readonly Mount[] = []): Mount[] {
  const [, number, file] = /^T([1-4])=(.+)$/is.exec(text) ?? [];
  if (!file) throw new InvalidArgumentError('Give a unit from T1 to T4, = and an image, as in T1=payroll.aws.');
  return [...earlier, { unit: Number(number) - 1, file }];
}

function parseDate(text: string): Date {
  const date = new Date(text);
  const exists = !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === text;
  if (!exists || date.getUTCFullYear() < 1960 || date.getUTCFullYear() > 2900) {
    throw new InvalidArgumentError('Give a day from 1960 to 2900, as in 1976-03-01.');
  }
  return date;
}
