import { Command, CommanderError } from 'commander';
import { oneLine, plainText } from '../reports/terminal/plain-text';
import { VERSION } from '../schemas/package';
import { ExitStatus } from './exit-status';
import { defineExplore } from './explore/definition';
import { defineOcl } from './ocl/definition';
import { defineReport } from './report/definition';
import { defineRun } from './run/definition';
import { defineSense } from './sense/definition';
import { defineTape } from './tape/definition';
import { defineTestTape } from './test-tape/definition';

// Each command loads its own code when it is chosen, so that the small ones start quickly.
const program = new Command('tapecert')
  .description('A conformance suite and reference model for IBM half-inch tape subsystems')
  .version(VERSION)
  .exitOverride();

defineRun(program);
defineExplore(program);
defineTestTape(program);
defineReport(program);
defineSense(program);
defineTape(program);
defineOcl(program);

program
  .command('diff')
  .description('show what changed between two runs; exit 1 on a regression')
  .argument('<old>', 'a results.json, or the directory that holds one')
  .argument('<new>', 'likewise')
  .action(async (oldPath: string, newPath: string) => {
    const { diffFiles } = await import('./diff.js');
    process.exitCode = diffFiles(oldPath, newPath);
  });

program
  .command('serve')
  .description('be the reference model, speaking the protocol on standard input and output')
  .action(() => import('./serve.js').then(({ serveModel }) => serveModel()));

// A reader that has seen enough, such as head, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? ExitStatus.allIsWell : ExitStatus.couldNotBeDone;
    return;
  }
  const { message, stack, lastOutput } = error as Error & { lastOutput?: string };
  console.error(process.env.TAPECERT_DEBUG ? stack : `tapecert: ${oneLine(message)}`);
  if (lastOutput) console.error(`Its last output:\n${plainText(lastOutput)}`);
  process.exitCode = ExitStatus.couldNotBeDone;
});
