import { type Command, InvalidArgumentError, Option } from 'commander';

export interface ReadOptions {
  /** The name of a format, as the user typed it. */
  readonly from?: string;
}

export interface MapOptions extends ReadOptions {
  readonly json?: boolean;
  readonly ignoreLabels?: boolean;
}

export interface ConvertOptions extends ReadOptions {
  readonly to?: string;
  readonly parity?: 'odd' | 'even' | 'none';
  readonly allowLoss?: boolean;
  readonly partial?: boolean;
  readonly force?: boolean;
}

export interface ExtractOptions extends ReadOptions {
  readonly file: number | string;
  readonly out: string;
  readonly ignoreLabels?: boolean;
  readonly text?: boolean;
  readonly stream?: boolean;
  readonly codePage?: string;
  readonly trim?: boolean;
  readonly rdw?: boolean;
  readonly recfm?: string;
  readonly lrecl?: number;
  readonly partial?: boolean;
  readonly force?: boolean;
}

export interface EncodeOptions {
  readonly recording: 'nrzi7' | 'nrzi9' | 'pe' | 'gcr';
  readonly tapeMark?: boolean;
  readonly parity?: 'odd' | 'even';
  readonly translator?: boolean;
  readonly converter?: boolean;
}

const FORMAT_NAMES = 'aws, het, simh, e11, tpc, p7b or faketape';
const FROM = ['--from <format>', `read as ${FORMAT_NAMES} (default: by content)`] as const;
const IGNORE_LABELS = ['--ignore-labels', 'files are what lies between tape marks, labels included'] as const;
const FORCE = ['--force', 'replace the output if it exists'] as const;

export function defineTape(program: Command): void {
  const tape = program.command('tape').description('map, check, convert and read tape images');

  tape
    .command('map')
    .description('list the files of an image, by its labels if it has them')
    .argument('<image>', 'an image file, or - for standard input')
    .option('--json', 'print JSON')
    .option(...IGNORE_LABELS)
    .option(...FROM)
    .action(async (image: string, options: MapOptions) => {
      process.exitCode = await (await import('./map.js')).map(image, options);
    });

  tape
    .command('check')
    .description('check the structure, labels, counts and descriptors of images')
    .argument('<image...>', 'the volumes of a set go in order')
    .option(...FROM)
    .action(async (images: string[], options: ReadOptions) => {
      process.exitCode = await (await import('./check.js')).check(images, options);
    });

  tape
    .command('convert')
    .description('write an image in another format')
    .argument('<in>')
    .argument('<out>', 'its extension gives the format; add .gz to gzip it')
    .option('--to <format>', `write as ${FORMAT_NAMES}`)
    .option(...FROM)
    .addOption(
      choice('--parity <parity>', 'set or clear the parity bit of seven-track characters', 'odd', 'even', 'none'),
    )
    .option('--allow-loss', 'go on even if the new format cannot hold everything')
    .option('--partial', 'write all that can be read, and say what was left')
    .option(...FORCE)
    .action(async (input: string, output: string, options: ConvertOptions) => {
      process.exitCode = await (await import('./convert.js')).convert(input, output, options);
    });

  tape
    .command('extract')
    .description('copy one file off a tape; by default its data blocks, joined')
    .argument('<image...>', 'the volumes, in order')
    .requiredOption('--file <n|name>', 'which file; on a labelled tape, N counts data sets', parseFile)
    .requiredOption('--out <file>', 'where it goes')
    .option(...IGNORE_LABELS)
    .option('--text', 'write a line of UTF-8 for each record')
    .addOption(
      new Option('--stream', 'with --text: the text has its own line ends, and NULs are filler').conflicts('trim'),
    )
    .option('--code-page <page>', 'with --text: 037, 500, 1047, ascii... (default: 037; ascii under ANSI labels)')
    .option('--trim', 'with --text: strip trailing blanks')
    .addOption(new Option('--rdw', 'write each record behind a record descriptor word').conflicts('text'))
    .option('--recfm <format>', 'F, FB, V, VB, VS, VBS, D, DB or U, where labels do not give it or are wrong')
    .option('--lrecl <bytes>', 'the record length, for --recfm F or FB', parseLength)
    .option('--partial', 'keep what could be read of a file that is not whole; the exit status is still 1')
    .option(...FROM)
    .option(...FORCE)
    .action(async (images: string[], options: ExtractOptions) => {
      process.exitCode = await (await import('./extract.js')).extract(images, options);
    });

  tape
    .command('encode')
    .description('print the frames that record a block: three hex digits each, 000 for an empty cell')
    .argument('[hex...]', 'the bytes of the block')
    .addOption(choice('--recording <code>', 'the recording code', 'nrzi7', 'nrzi9', 'pe', 'gcr').makeOptionMandatory())
    .option('--tape-mark', 'a tape mark in place of a block')
    .addOption(choice('--parity <parity>', 'for nrzi7; odd by default', 'odd', 'even'))
    .option('--translator', 'for nrzi7: translate EBCDIC to BCD')
    .addOption(new Option('--converter', 'for nrzi7: four characters for three bytes').conflicts('translator'))
    .action(async (hex: string[], options: EncodeOptions) => (await import('./encode.js')).encode(hex, options));
}

function choice(flags: string, description: string, ...choices: string[]): Option {
  return new Option(flags, description).choices(choices).argParser((text) => {
    if (choices.includes(text.toLowerCase())) return text.toLowerCase();
    throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
  });
}

function parseFile(text: string): number | string {
  if (!/^\s*(-?\d+)?\s*$/.test(text)) return text;
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a name, or a number from 1.');
}

function parseLength(text: string): number {
  if (!/^0*[1-9]\d{0,7}$/.test(text)) throw new InvalidArgumentError('Give a whole number of bytes, from 1.');
  return Number(text);
}
