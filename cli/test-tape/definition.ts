import { type Command, InvalidArgumentError } from 'commander';

export interface TestTapeOptions {
  readonly device: string;
  readonly out: string;
  readonly format?: string;
  readonly force?: boolean;
  readonly name?: string;
  readonly model?: string;
  readonly features?: readonly string[];
  readonly tags?: string;
  readonly scenario?: readonly string[];
  readonly patience: number;
  readonly hercules?: number;
  readonly scratch?: number;
  readonly log?: number;
  readonly changer?: number;
  readonly absent?: number;
  readonly protected?: readonly number[];
  readonly short?: readonly number[];
  readonly spare?: readonly number[];
  readonly empty?: readonly number[];
  readonly standby?: readonly number[];
}

const DEFAULT_PATIENCE_SECONDS = 30;
const LONGEST_PATIENCE_SECONDS = 86_400;

export function defineTestTape(program: Command): void {
  program
    .command('test-tape')
    .description(
      'write a tape that loads itself, runs the plain scenarios, and logs them for "run --target recorded:LOG"',
    )
    .requiredOption('--device <device>', '3410, 3420, stc3800 or 3480')
    .requiredOption('--out <image>', 'the test tape; the tapes to mount with it go in a folder beside it')
    .option('--format <format>', 'aws, het, simh, e11, tpc or faketape (default: by the extension)')
    .option('--force', 'replace the files of an earlier test tape, its log included')
    .option('--name <text>', 'what the report calls the subsystem, such as "Hercules 3.13"')
    .option('--model <model>', 'the model that it claims to be, such as 3 or A22')
    .option('--features <list>', 'the features that it claims, such as dual-density; or none', parseFeatures)
    .option('--tags <expression>', 'only the scenarios whose tags match, and the vouchers')
    .option('--scenario <id>', 'only this scenario, and the vouchers; repeatable', collect)
    .option(
      '--patience <seconds>',
      'how long a command or a change of tape may take',
      parseSeconds,
      DEFAULT_PATIENCE_SECONDS,
    )
    .option('--scratch <unit>', 'the unit to test (default: the address after that of the IPL)', parseUnit)
    .option('--log <unit>', 'the unit to write the log on (default: the address after that)', parseUnit)
    .option('--protected <units>', 'units for file-protected tapes, as in 190-19F,1B0', parseUnits)
    .option('--short <units>', 'units for short tapes', parseUnits)
    .option('--spare <units>', 'units for further tapes, most of which serve one scenario', parseUnits)
    .option('--empty <units>', 'units with no tape', parseUnits)
    .option('--standby <units>', 'units to go on with, if the unit under test jams', parseUnits)
    .option('--changer <unit>', 'a unit that is given its next tape whenever it unloads', parseUnit)
    .option('--absent <unit>', 'an address of the same tape control that has no unit', parseUnit)
    .option(
      '--hercules <unit>',
      'also write a configuration file for Hercules, with the test tape on this unit',
      parseUnit,
    )
    .action(async (options: TestTapeOptions) => {
      const { writeTestTape } = await import('./test-tape.js');
      await writeTestTape(options);
    });
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function parseFeatures(text: string): string[] {
  return text
    .toLowerCase()
    .split(/[\s,]+/)
    .filter((feature) => feature && feature !== 'none');
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_PATIENCE_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give a number of seconds above 0, up to ${LONGEST_PATIENCE_SECONDS}.`);
}

function parseUnit(text: string): number {
  if (!/^[\dA-F]{1,4}$/i.test(text.trim()))
    throw new InvalidArgumentError('Give a device address in hexadecimal, such as 183.');
  return parseInt(text, 16);
}

function parseUnits(text: string, earlier: readonly number[] = []): number[] {
  const named = text.split(',').flatMap((range) => {
    const [first = 0, last = first, ...more] = range.split('-').map(parseUnit);
    if (last < first || more.length > 0)
      throw new InvalidArgumentError('Give a range as 190-19F, the lower address first.');
    return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
  });
  return [...earlier, ...named];
}
