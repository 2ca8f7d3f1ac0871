import { Given, Then, When } from '@cucumber/cucumber';
import { recordFormatOf } from '../../model/host/labels/record-format';
import { readLabel } from '../../model/host/labels/label';
import { Deblocker } from '../../model/host/records/deblocker';
import { RecordError } from '../../model/host/records/format';
import { BasicAccess } from '../../model/host/system3/data-management/basic-access';
import type { Dtf } from '../../model/host/system3/data-management/tape-file';
import { InputFile } from '../../model/host/system3/data-management/input-file';
import { OutputFile } from '../../model/host/system3/data-management/output-file';
import { Program } from '../../model/host/system3/data-management/program';
import { Halt } from '../../model/host/system3/halt';
import { readJob } from '../../model/host/system3/ocl/job';
import { type Control, CONTROL_COMMANDS } from '../../model/host/system3/tape-drive';
import { initializeTapes } from '../../model/host/system3/utilities/tape-initialization';
import type { TapeWorld } from '../support/world';
import { check, step } from '../support/step';
import { Computer } from './computer';
import { Layout } from './layout';

type Body = (program: Program, dtf: Dtf) => Promise<void>;

/** Runs each step of the job. A program's file is that of its first FILE statement, unless it is named. */
function runJob(world: TapeWorld, name: string | null, body: Body): Promise<void> {
  const computer = world.note(Computer);
  return computer.act(async () => {
    for (const jobStep of await computer.readJob()) {
      const dtf = { ...computer.description, name: name ?? jobStep.files[0]?.NAME ?? '' };
      if (jobStep.volumes.length > 0) await initializeTapes(computer.system, jobStep);
      else await new Program(computer.system, jobStep, computer.traits).run((program) => body(program, dtf));
    }
  });
}

const open = (access: string): typeof InputFile | typeof OutputFile => (access === 'input' ? InputFile : OutputFile);

When(
  /^the job is read( from a procedure)?$/,
  step((world, procedure: string | null) => {
    const computer = world.note(Computer);
    return computer.act(() => computer.readJob(procedure ? 'procedure' : undefined));
  }),
);

When(
  'the job runs',
  step((world) => runJob(world, null, () => Promise.resolve())),
);

When(
  /^the program writes (.+?)(?: to (\w+))?$/,
  step((world, records: string, name: string | null) =>
    runJob(world, name, async (program, dtf) => {
      const file = await OutputFile.open(program, dtf);
      for (const record of new Layout(records, world.blocks).data) await file.put(record);
      await file.close();
    }),
  ),
);

When(
  /^the program reads (?:its file|([A-Z]\w*)(?:, then (\w+))?|(\d+) records?)$/,
  step((world, name: string | null, next: string | null, most: number | null) =>
    runJob(world, name, async (program, dtf) => {
      const { recordsRead } = world.note(Computer);
      for (const each of next ? [dtf, { ...dtf, name: next }] : [dtf]) {
        const file = await InputFile.open(program, each);
        while (recordsRead.length !== most) {
          const data = await file.get();
          if (!data) break;
          recordsRead.push({ data });
        }
        await file.close();
      }
    }),
  ),
);

When(
  /^the program copies (\w+) to (\w+)$/,
  step((world, from: string, to: string) =>
    runJob(world, from, async (program, dtf) => {
      const input = await InputFile.open(program, dtf);
      const output = await OutputFile.open(program, { ...dtf, name: to });
      for (let record = await input.get(); record; record = await input.get()) await output.put(record);
      await input.close();
      await output.close();
    }),
  ),
);

When(
  /^the program opens its file for (input|output)(?: and issues (.+))?$/,
  step((world, access: string, macros: string | null) =>
    runJob(world, null, async (program, dtf) => {
      const file = await open(access).open(program, dtf);
      const basic = new BasicAccess(file);
      for (const macro of macros?.split(', ') ?? []) {
        if (macro === 'WAIT') {
          const data = await basic.wait();
          world.note(Computer).recordsRead.push(data ? { data } : { tapeMark: true });
        } else if (macro === 'READ' || macro === 'READ backward') basic.read(macro === 'READ' ? 'forward' : 'backward');
        else if (macro.startsWith('WRITE ')) basic.write(Buffer.concat(new Layout(macro.slice(6), world.blocks).data));
        else if (macro in CONTROL_COMMANDS) basic.control(macro as Control);
        else throw new Error(`"${macro}" is no macro`);
      }
      await basic.wait();
      if (!macros?.endsWith('rewind unload')) await file.close();
    }),
  ),
);

class OtherLevel {
  end = (): Promise<void> => Promise.resolve();
}

Given(
  /^another program level is running with (\/\/ .+)$/,
  step(async (world, card: string) => {
    const { system } = world.note(Computer);
    for (const jobStep of await readJob(system, `${card}\n// RUN`)) {
      await new Promise<void>((started, failed) => {
        const running: Promise<void> = new Program(system, jobStep).run(
          () =>
            new Promise<void>((finish) => {
              world.note(OtherLevel).end = () => (finish(), running);
              started();
            }),
        );
        running.catch(failed);
      });
    }
  }),
);

Given(
  'the operator will retry once the other program has ended',
  step((world) => {
    world.note(Computer).answers.push({ option: 'retry', after: () => world.note(OtherLevel).end() });
  }),
);

// For the formats that label 2 can describe and no System/3 program reads.
When(
  /^((?:ASCII )?HDR2 .+) is deblocked$/,
  step((world, layout: string) => {
    const computer = world.note(Computer);
    return computer.act(() => {
      const [first = new Uint8Array(), ...blocks] = new Layout(layout, world.blocks).data;
      const label = readLabel(first);
      const format = label && recordFormatOf(label);
      if (!format) throw new Halt('the label gives no record format');
      const deblocker = new Deblocker(format, (data, start, end) =>
        computer.recordsRead.push({ data: data.subarray(start, end) }),
      );
      try {
        for (const block of blocks) deblocker.add(block);
        deblocker.end();
      } catch (error) {
        throw error instanceof RecordError ? new Halt(`${error.rule}: ${error.message}`) : error;
      }
    });
  }),
);

Then(
  /^(?:the records? read (?:is|are) (.+)|no record is read)$/,
  check((world, records: string | null) => {
    const computer = world.note(Computer);
    computer.requireRun();
    computer.refuseHalts();
    new Layout(records ?? 'nothing', world.blocks).expect(computer.recordsRead, 'that was read');
  }),
);
