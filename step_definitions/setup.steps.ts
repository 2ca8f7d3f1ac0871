import { parse } from 'yaml';
import type { Configuration } from '../targets/target';
import { MEDIUM, parseMedium } from './notation/medium';
import { parseSubsystem, SUBSYSTEM, usualConfiguration } from './notation/subsystem';
import { type Bench, HOME } from './support/bench';
import { MountedTapes } from './support/mounted-tapes';
import { phrase, step } from './support/step';

step(phrase`${SUBSYSTEM} with ${MEDIUM}`, async (bench, subsystem: string, medium: string) => {
  await configure(bench, parseSubsystem(subsystem, bench));
  await mount(bench, HOME.unit, medium);
});

step(phrase`${SUBSYSTEM} with no (?:reel|cartridge)`, (bench, subsystem: string) =>
  configure(bench, parseSubsystem(subsystem, bench)),
);

step('this subsystem:', (bench, yaml: string) =>
  configure(bench, { ...usualConfiguration(bench), ...(parse(yaml) as Partial<Configuration>) }),
);

step(phrase`${MEDIUM} is mounted(?: on unit (\d+))?`, (bench, medium: string, unit: number | null) =>
  mount(bench, unit ?? HOME.unit, medium),
);

async function configure(bench: Bench, configuration: Configuration): Promise<void> {
  if (configuration.paths.length > 1) bench.requireTag('multipath');
  await bench.ask('configure', configuration, `configure a ${configuration.device}`);
}

async function mount(bench: Bench, unit: number, text: string): Promise<void> {
  const medium = parseMedium(text, bench.blocks);
  bench.note(MountedTapes).set(unit, medium);
  const mounted = await bench.act({ ...HOME, unit }, () =>
    bench.ask('mount', { unit, medium }, `mount on unit ${unit}`),
  );
  // How a unit announces that it is ready is a matter for the scenarios about that.
  mounted.mention(mounted.status);
}
