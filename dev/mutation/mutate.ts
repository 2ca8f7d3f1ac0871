import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { LogLevel, MutantResult } from '@stryker-mutator/api/core';
import { Command, InvalidArgumentError } from 'commander';
import { FOLDERS, folderOf } from './folders';
import { listing, publish, scoreLine } from './report';
import { lives, scoreOf } from './score';
import { sourcesUnder } from './sources';

interface Options {
  readonly concurrency: number;
  readonly all?: boolean;
  readonly publish?: boolean;
}

/** What Stryker copies into its sandbox, so that editing the project does not disturb a run. */
const COPIED = ['features', 'model', 'runner', 'step_definitions', 'suite', 'targets'];

/** As in `tape-unit.ts:40-55`. */
const LINES = /:\d+-\d+$/;

async function mutate(places: readonly string[], options: Options): Promise<void> {
  const asked = places.flatMap(sourcesToMutate);
  const model = sourcesUnder('model', '.');
  const plans = FOLDERS.map((folder) => {
    const own = model.filter((file) => folderOf(file) === folder);
    const parts = asked.filter((part) => folderOf(part) === folder);
    return { folder: folder.path, own, parts, whole: own.every((file) => parts.includes(file)) };
  }).filter(({ parts }) => parts.length > 0);
  const partial = plans.find(({ whole }) => !whole);
  if (options.publish && partial) throw new Error(`--publish needs the whole of ${partial.folder}`);

  for (const { folder, own, parts, whole } of plans) {
    const sources = new Map(own.map((file) => [path.resolve(file), readFileSync(file, 'utf8')]));
    const mutants = await runStryker(parts, options);
    const score = scoreOf(mutants);
    const listed = mutants.filter((mutant) => options.all || lives(mutant));
    for (const line of listing(listed, sources)) console.log(line);
    console.log(scoreLine(whole ? folder : `part of ${folder}`, score));
    if (options.publish) await publish(folder, score);
  }
}

function sourcesToMutate(place: string): string[] {
  const files = sourcesUnder(place.replace(LINES, ''), '.').filter(folderOf);
  if (files.length === 0) throw new Error(`${place} holds no source of a folder that has a score`);
  return files.map((file) => file + (LINES.exec(place)?.[0] ?? ''));
}

async function runStryker(parts: string[], { concurrency }: Options): Promise<MutantResult[]> {
  const { Stryker } = await import('@stryker-mutator/core');
  return new Stryker({
    mutate: parts,
    ignorePatterns: ['/*', ...COPIED.map((folder) => `!/${folder}/**`)],
    plugins: [path.join(__dirname, 'runner.js')],
    testRunner: 'scenarios',
    testRunnerNodeArgs: ['--max-old-space-size=1024', '--min-semi-space-size=32', '--single-threaded-gc'],
    coverageAnalysis: 'perTest',
    disableTypeChecks: false,
    // Loops are stopped by counting. The clock is a last resort, which a busy machine must not set off.
    timeoutMS: 30_000,
    timeoutFactor: 3,
    concurrency,
    cleanTempDir: 'always',
    reporters: process.stdout.isTTY ? ['progress'] : [],
    logLevel: 'error' as LogLevel,
  }).runMutationTest();
}

function positive(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number, 1 or more.');
  return Number(text);
}

new Command('npm run mutate --')
  .description('Lists the mutants of the model that no test kills, and the score of each folder')
  .argument('<place...>', 'folders, files or FILE:LINE-LINE, in model/channel, devices, host or media')
  .option('--concurrency <workers>', 'how many processes try mutants', positive, 1)
  .option('--all', 'list the dead mutants too, each with what killed it')
  .option('--publish', 'write the scores into docs/strength.md')
  .action(mutate)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(`mutate: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 2;
  });
