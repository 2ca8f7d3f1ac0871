import type { Configuration } from '../../targets/target';
import type { TapeWorld } from '../support/world';

const PATHS = 'ABCDEFGH';

/** One unit, and one path unless the scenario is about several. */
export function usualConfiguration({ device, tags }: TapeWorld): Configuration {
  return { device: device.hardware, units: [{}], paths: pathNames(tags.includes('@multipath') ? 2 : 1) };
}

/** `3410`, `dual-density 2-unit 3410 Model 2`. A `subsystem` is whichever device the scenario runs for. */
export function parseSubsystem(text: string, world: TapeWorld): Configuration {
  const [, adjectives = '', noun = '', model] = /^(.*?)(\w+)(?: Model (\S+))?$/.exec(text) ?? [];
  let configuration: Configuration = { ...usualConfiguration(world), ...(model && { model }) };
  if (noun !== 'subsystem' && !configuration.device.endsWith(noun)) {
    throw new Error(`the scenario runs for the ${configuration.device}, not the ${noun}`);
  }
  for (const adjective of adjectives.split(' ').filter(Boolean)) {
    const [, count, counted] = /^(\d+)-(unit|path)$/.exec(adjective) ?? [];
    if (counted === 'unit')
      configuration = { ...configuration, units: Array.from({ length: Number(count) }, () => ({})) };
    else if (counted === 'path') configuration = { ...configuration, paths: pathNames(Number(count)) };
    else configuration = { ...configuration, features: [...(configuration.features ?? []), adjective] };
  }
  return configuration;
}

function pathNames(count: number): string[] {
  return [...PATHS.slice(0, count)];
}
