import { formatName } from '../../model/host/records/format';
import { InputFile } from '../../model/host/system3/data-management/input-file';
import { OutputFile } from '../../model/host/system3/data-management/output-file';
import type { Program } from '../../model/host/system3/data-management/program';
import { Halt } from '../../model/host/system3/halt';
import type { FileStatement } from '../../model/host/system3/ocl/file-statement';

/** Stands in for the program: reads each input file to its end, and opens and closes each output file. */
export async function checkFiles(program: Program, outputs: readonly string[]): Promise<void> {
  for (const file of program.step.files) {
    const isOutput = !file.REEL || file.RETAIN !== undefined || outputs.includes(file.NAME);
    try {
      program.system.print(`${file.NAME}: ${await (isOutput ? checkOutput : checkInput)(program, file)}`);
    } catch (error) {
      if (error instanceof Halt && !error.message.startsWith('line ')) {
        error.message = file.statement.error(file.NAME, error.message).message;
      }
      throw error;
    }
  }
}

async function checkInput(program: Program, { NAME }: FileStatement): Promise<string> {
  const file = await InputFile.open(program, { name: NAME, ascii: true });
  let records = 0;
  while (await file.get()) records++;
  await file.close();
  return `input, ${formatName(file.format)}, ${counted(records, 'record')} on ${counted(file.volume + 1, 'volume')}`;
}

async function checkOutput(program: Program, { NAME }: FileStatement): Promise<string> {
  const file = await OutputFile.open(program, { name: NAME, ascii: true });
  await file.close();
  const { name, serial } = file.drive;
  return `output, ${formatName(file.format)}, may be written on ${serial ? `volume ${serial}` : name}`;
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
