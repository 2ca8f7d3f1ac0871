import { Program } from '../../model/host/system3/data-management/program';
import { readJob } from '../../model/host/system3/ocl/job';
import { System3 } from '../../model/host/system3/system';
import { initializeTapes } from '../../model/host/system3/utilities/tape-initialization';

/** A Model 15 on a target's 3410, with a tape on each unit. Its operator cancels at every halt. */
export async function system3(target, tapes) {
  await target.configure({ device: '3410', units: tapes.map(() => ({})), paths: ['A'] });
  for (const [unit, records] of tapes.entries()) await target.mount({ unit, medium: { records } });
  const printed = [];
  const system = new System3(
    { model: '15', tracks: tapes.map(() => 9), dateFormat: 'mmddyy', date: new Date('1976-03-01') },
    {
      port: {
        start: (unit, program) => target.start({ path: 'A', unit, program }),
        wait: async () => (await target.wait({})).csws,
      },
      operator: async () => ({ option: 'cancel' }),
      print: (line) => printed.push(line),
    },
  );
  return {
    printed,
    async initialize(volume) {
      const [step] = await readJob(system, `// LOAD $TINIT,F1\n// RUN\n// VOL ${volume}\n// END`);
      await initializeTapes(system, step);
    },
    async run(files, body, traits = {}) {
      const [step] = await readJob(system, [...files.map((file) => `// FILE ${file}`), '// RUN'].join('\n'));
      return new Program(system, step, traits).run(body);
    },
  };
}
