import { type DataTable, Given, When } from '@cucumber/cucumber';
import type { OperatorAction } from '../targets/target';
import { parseProgram, parseProgramTable } from './notation/program';
import { type TapeWorld, HOME } from './support/world';
import { OperatingSystem } from './support/operating-system';
import { step } from './support/step';

When(
  'a job( has) runs/run {program}{onUnit}',
  step((world, program: string, unit: number | null) =>
    world.note(OperatingSystem).run(world, unit ?? HOME.unit, parseProgram(program, world)),
  ),
);

When(
  'a job runs this channel program:',
  step((world, ccws: DataTable) =>
    world.note(OperatingSystem).run(world, HOME.unit, parseProgramTable(ccws.hashes(), world)),
  ),
);

Given(
  /^when asked to intervene, the operator (?:presses (.+?)|sets (.+?) to (.+?)|(reloads the cartridge)|only answers)(?: (\d+) times)?$/,
  step(
    (
      world,
      key: string | null,
      toggle: string | null,
      to: string | null,
      reloads: string | null,
      times: number | null,
    ) => {
      let left = times ?? 1;
      world.note(OperatingSystem).operator.intervene = async (unit) => {
        if (left-- === 0) return false;
        const control = key ?? toggle;
        if (control) await operate(world, { unit, control, position: to ?? undefined });
        if (reloads) await moveCartridge(world, unit, unit);
        return true;
      };
    },
  ),
);

Given(
  /^when offered a retry, the operator (?:declines|(repairs the faults and )?(accepts) once)$/,
  step((world, repairs: string | null, accepts: string | null) => {
    const system = world.note(OperatingSystem);
    let left = accepts ? 1 : 0;
    system.operator.wantsRetry = async () => {
      system.exits.push('the operator');
      if (repairs) await world.ask('repair', {}, 'repair');
      return left-- > 0;
    };
  }),
);

Given(
  /^when asked to move the cartridge, the operator (?:declines|takes it to (unit \d+(?:, then unit \d+)*))$/,
  step((world, destinations: string | null) => {
    const system = world.note(OperatingSystem);
    const units = (destinations?.match(/\d+/g) ?? []).map(Number);
    system.operator.moveCartridge = async (from) => {
      system.exits.push('the operator');
      const to = units.shift();
      if (to !== undefined) await moveCartridge(world, from, to);
      return to;
    };
  }),
);

Given(
  /^the system has programmed recovery( that accepts every error)?$/,
  step((world, accepts: string | null) => {
    const system = world.note(OperatingSystem);
    system.programmedRecovery = (completion) => {
      system.exits.push('programmed recovery');
      return Promise.resolve(accepts ? { ...completion, posted: 'normal', condition: undefined } : completion);
    };
  }),
);

Given(
  /^the system can switch to path ([A-H])$/,
  step((world, path: string) => {
    world.note(OperatingSystem).fasterPath = path;
  }),
);

Given(
  /^(?:a selective reset will occur|the operator will press (.+)) just before Start I\/O number (\d+)$/,
  step((world, control: string | null, number: number) => {
    world
      .note(OperatingSystem)
      .interference.set(number, () =>
        control
          ? operate(world, { unit: HOME.unit, control })
          : world.ask('reset', { ...HOME, kind: 'selective' }, 'reset'),
      );
  }),
);

async function moveCartridge(world: TapeWorld, from: number, to: number): Promise<void> {
  await operate(world, { unit: from, control: 'Cartridge', position: 'Removed' });
  await operate(world, { unit: to, control: 'Cartridge', position: 'Inserted' });
  await world.ask('wait', {}, 'wait');
}

function operate(world: TapeWorld, action: OperatorAction): Promise<void> {
  return world.ask(
    'operate',
    action,
    `operator, unit ${action.unit}: ${action.control} ${action.position ?? ''}`.trim(),
  );
}
