import { Then, When } from '@cucumber/cucumber';
import { UnitStatus } from '../model/channel/status';
import { indicator, operate } from './operator.steps';
import { type TapeWorld, HOME } from './support/world';
import { expectSame } from './support/mismatch';
import { check, step } from './support/step';

When(
  'the operator( has) removes/removed the cartridge{onUnit}',
  step((world, unit: number | null) => handle(world, unit, 'Removed')),
);

// The one that was removed last, or else a blank one. Loading takes time, which passes when the host waits.
When(
  /^the operator inserts (?:the|a) (cleaning )?cartridge(?: on unit (\d+))?$/,
  step((world, cleaning: string | null, unit: number | null) =>
    handle(world, unit, cleaning ? 'Cleaning' : 'Inserted'),
  ),
);

When('the operator( has) loads/loaded the/a cartridge{onUnit}', step(load));

When(
  'the operator moves the cartridge from unit {int} to unit {int}',
  step(async (world, from: number, to: number) => {
    await handle(world, from, 'Removed');
    await load(world, to);
  }),
);

Then(
  /^the cartridge door is (open|closed)$/,
  check(async (world, state: string) =>
    expectSame('the cartridge door', state, (await indicator(world, 'Door Open', null)) ? 'open' : 'closed'),
  ),
);

function handle(world: TapeWorld, unit: number | null, position: string): Promise<void> {
  return operate(world, { unit: unit ?? HOME.unit, control: 'Cartridge', position });
}

/** How the drive announces that it is ready is a matter for the scenarios about that. */
async function load(world: TapeWorld, unit: number | null): Promise<void> {
  await handle(world, unit, 'Inserted');
  const waited = await world.act({ ...HOME, unit: unit ?? HOME.unit }, () => world.ask('wait', {}, 'wait'));
  waited.mention({ unitStatus: UnitStatus.unitException });
}
