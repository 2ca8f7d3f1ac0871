import { Given } from '@cucumber/cucumber';
import { parse } from 'yaml';
import type { Configuration } from '../targets/target';
import { parseMedium } from './notation/medium';
import { parseSubsystem, usualConfiguration } from './notation/subsystem';
import { type TapeWorld, HOME } from './support/world';
import { MountedTapes } from './support/mounted-tapes';
import { step } from './support/step';

Given(
  'a/an {subsystem} with {medium}',
  step(async (world, subsystem: string, medium: string) => {
    await configure(world, parseSubsystem(subsystem, world));
    await mount(world, HOME.unit, medium);
  }),
);

Given(
  'a/an {subsystem} with no reel/cartridge',
  step((world, subsystem: string) => configure(world, parseSubsystem(subsystem, world))),
);

Given(
  'this subsystem:',
  step((world, yaml: string) =>
    configure(world, { ...usualConfiguration(world), ...(parse(yaml) as Partial<Configuration>) }),
  ),
);

Given(
  '{medium} is mounted{onUnit}',
  step((world, medium: string, unit: number | null) => mount(world, unit ?? HOME.unit, medium)),
);

async function configure(world: TapeWorld, configuration: Configuration): Promise<void> {
  if (configuration.paths.length > 1) world.requireTag('multipath');
  await world.ask('configure', configuration, `configure a ${configuration.device}`);
}

async function mount(world: TapeWorld, unit: number, text: string): Promise<void> {
  const medium = parseMedium(text, world.blocks);
  world.note(MountedTapes).set(unit, medium);
  const mounted = await world.act({ ...HOME, unit }, () =>
    world.ask('mount', { unit, medium }, `mount on unit ${unit}`),
  );
  // How a unit announces that it is ready is a matter for the scenarios about that.
  mounted.mention(mounted.status);
}
