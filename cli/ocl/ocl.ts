import { Program } from '../../model/host/system3/data-management/program';
import { Halt, NotReady, Runaway } from '../../model/host/system3/halt';
import { type Installation, MOST_UNITS, unitName } from '../../model/host/system3/installation';
import { type JobStep, readJob } from '../../model/host/system3/ocl/job';
import type { VolStatement } from '../../model/host/system3/ocl/vol-statement';
import { type Peripherals, System3 } from '../../model/host/system3/system';
import { initializeTapes, initialRecords } from '../../model/host/system3/utilities/tape-initialization';
import { oneLine, plainText } from '../../reports/terminal/plain-text';
import { ExitStatus } from '../exit-status';
import { checkFiles } from './check-files';
import type { OclOptions } from './definition';
import { readJobFile } from './job-file';
import type { Reel } from './reel';
import { tracksOf } from './seven-track';
import { TapeRoom } from './tape-room';

export async function runOcl(jobFile: string, options: OclOptions): Promise<ExitStatus> {
  const { model, dateFormat, date = today(), product, mount = [] } = options;
  const tracks = Array.from({ length: MOST_UNITS }, (_, unit) => tracksOf(unit, mount));
  const installation: Installation = { model, dateFormat, date, tracks };
  const room = new TapeRoom(tracks);
  const peripherals: Peripherals = { port: room.port, operator: (halt) => room.answer(halt), print };
  const initialized = new Map<Reel, VolStatement>();
  let step: JobStep | undefined;
  try {
    // The user has the job, and needs no listing of it.
    const steps = await readJob(new System3(installation, { ...peripherals, print() {} }), readJobFile(jobFile));
    const outputs = outputsOf(steps, options.output);
    await room.fill(mount, steps);
    const system = new System3(installation, peripherals);
    for (step of steps) {
      if (step.volumes.length === 0) {
        await new Program(system, step, { product }).run((program) => checkFiles(program, outputs));
        continue;
      }
      await initializeTapes(system, step);
      for (const volume of step.volumes.filter(({ TYPE }) => TYPE !== 'DISPLAY')) {
        initialized.set(room.reelOn(volume.UNIT) as Reel, volume);
      }
    }
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    console.error(oneLine(`tapecert: ${jobFile}: ${explain(error, step)}`));
    console.error('The job is cancelled, and no image was changed.');
    return ExitStatus.doesNotConform;
  }

  for (const [reel, volume] of initialized) {
    reel.save(initialRecords(volume));
    print(`${unitName(volume.UNIT)} initialized as ${volume.REEL}: ${reel.file}`);
  }
  return ExitStatus.allIsWell;
}

function print(line: string): void {
  console.log(plainText(line));
}

function today(): Date {
  const now = new Date();
  return new Date(Date.UTC(now.getFullYear(), now.getMonth(), now.getDate()));
}

function outputsOf(steps: readonly JobStep[], names: readonly string[] = []): string[] {
  const outputs = names.map((name) => name.toUpperCase());
  const unknown = outputs.find((name) => !steps.some(({ files }) => files.some(({ NAME }) => NAME === name)));
  if (unknown) throw new Error(`--output ${unknown}: the job has no FILE statement with that NAME`);
  return outputs;
}

/** The halt, with what a user who has images can do where an operator would have seen to the unit. */
function explain(halt: Halt, step: JobStep | undefined): string {
  if (halt instanceof NotReady) return `${halt.message}; add --mount ${unitName(halt.unit)}=IMAGE`;
  const problem =
    halt instanceof Runaway ? halt.message.replace(/ cannot .*/, ' runs off the end of its image') : halt.message;
  const checking = step?.volumes.some(
    ({ UNIT, TYPE = 'CHECK' }) => TYPE === 'CHECK' && problem.startsWith(unitName(UNIT)),
  );
  return checking ? `${problem}; TYPE-CLEAR initializes a tape whatever is on it` : problem;
}
