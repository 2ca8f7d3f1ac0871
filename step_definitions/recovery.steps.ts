import type { DataTable } from '@cucumber/cucumber';
import type { OperatorAction } from '../targets/target';
import { parseProgram, parseProgramTable, PROGRAM } from './notation/program';
import { type Bench, HOME } from './support/bench';
import { OperatingSystem } from './support/operating-system';
import { phrase, step } from './support/step';

const ON_UNIT = String.raw`(?: on unit (\d+))?`;

step(phrase`a job (?:runs|has run) ${PROGRAM}${ON_UNIT}`, (bench, program: string, unit: number | null) =>
  bench.note(OperatingSystem).run(bench, unit ?? HOME.unit, parseProgram(program, bench)),
);

step('a job runs this channel program:', (bench, ccws: DataTable) =>
  bench.note(OperatingSystem).run(bench, HOME.unit, parseProgramTable(ccws.hashes(), bench)),
);

step(
  phrase`when asked to intervene, the operator (?:presses (.+?)|sets (.+?) to (.+?)|(reloads the cartridge)|only answers)(?: (\d+) times)?`,
  (
    bench,
    key: string | null,
    toggle: string | null,
    to: string | null,
    reloads: string | null,
    times: number | null,
  ) => {
    let left = times ?? 1;
    bench.note(OperatingSystem).operator.intervene = async (unit) => {
      if (left-- === 0) return false;
      const control = key ?? toggle;
      if (control) await operate(bench, { unit, control, position: to ?? undefined });
      if (reloads) await moveCartridge(bench, unit, unit);
      return true;
    };
  },
);

step(
  phrase`when offered a retry, the operator (?:declines|(repairs the faults and )?(accepts) once)`,
  (bench, repairs: string | null, accepts: string | null) => {
    const system = bench.note(OperatingSystem);
    let left = accepts ? 1 : 0;
    system.operator.wantsRetry = async () => {
      system.exits.push('the operator');
      if (repairs) await bench.ask('repair', {}, 'repair');
      return left-- > 0;
    };
  },
);

step(
  phrase`when asked to move the cartridge, the operator (?:declines|takes it to (unit \d+(?:, then unit \d+)*))`,
  (bench, destinations: string | null) => {
    const system = bench.note(OperatingSystem);
    const units = (destinations?.match(/\d+/g) ?? []).map(Number);
    system.operator.moveCartridge = async (from) => {
      system.exits.push('the operator');
      const to = units.shift();
      if (to !== undefined) await moveCartridge(bench, from, to);
      return to;
    };
  },
);

step(phrase`the system has programmed recovery( that accepts every error)?`, (bench, accepts: string | null) => {
  const system = bench.note(OperatingSystem);
  system.programmedRecovery = (completion) => {
    system.exits.push('programmed recovery');
    return Promise.resolve(accepts ? { ...completion, posted: 'normal', condition: undefined } : completion);
  };
});

step(phrase`the system can switch to path ([A-H])`, (bench, path: string) => {
  bench.note(OperatingSystem).fasterPath = path;
});

step(
  phrase`(?:a selective reset will occur|the operator will press (.+)) just before Start I/O number (\d+)`,
  (bench, control: string | null, number: number) => {
    bench
      .note(OperatingSystem)
      .interference.set(number, () =>
        control
          ? operate(bench, { unit: HOME.unit, control })
          : bench.ask('reset', { ...HOME, kind: 'selective' }, 'reset'),
      );
  },
);

async function moveCartridge(bench: Bench, from: number, to: number): Promise<void> {
  await operate(bench, { unit: from, control: 'Cartridge', position: 'Removed' });
  await operate(bench, { unit: to, control: 'Cartridge', position: 'Inserted' });
  await bench.ask('wait', {}, 'wait');
}

function operate(bench: Bench, action: OperatorAction): Promise<void> {
  return bench.ask(
    'operate',
    action,
    `operator, unit ${action.unit}: ${action.control} ${action.position ?? ''}`.trim(),
  );
}
