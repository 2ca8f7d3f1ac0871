import { NRZI, PE } from '../../media/recording';
import { commonCommands } from '../reel/commands/common';
import { chosen, demand, demandKnown, settingsOf } from '../reel/configuration';
import { ReelSubsystem } from '../reel/reel-subsystem';
import { FIRST_SEVEN_TRACK_MODE } from '../reel/registers';
import { TapeControl } from '../reel/tape-control';
import { TapeUnit, type UnitModel } from '../reel/tape-unit';
import type { SubsystemBuilder } from '../subsystem';
import { OWN_COMMANDS } from './commands';
import { Panel3410 } from './panel';
import { FAULTS, senseTable } from './sense';

/** How long LOAD REWIND takes to load a tape. The manual gives no time, so this is our choice. */
const loadSeconds = 5;

/** The speeds and times of Figure 3, with each model's code in sense bits 6.4-7. */
const MODELS = new Map<string, UnitModel & { readonly mostUnits: number }>([
  ['1', { code: 0b0000, inchesPerSecond: 12.5, accessUs: () => 15_000, rewindSeconds: 180, loadSeconds, mostUnits: 4 }],
  ['2', { code: 0b0001, inchesPerSecond: 25, accessUs: () => 12_000, rewindSeconds: 180, loadSeconds, mostUnits: 6 }],
  ['3', { code: 0b0010, inchesPerSecond: 50, accessUs: () => 6_000, rewindSeconds: 120, loadSeconds, mostUnits: 6 }],
]);

/** What a unit can record with each density feature of Figure 1. It begins in the first mode listed. */
const RECORDINGS = {
  'single-density': [PE],
  'dual-density': [PE, NRZI],
  'seven-track': [FIRST_SEVEN_TRACK_MODE],
} as const;

const DENSITY_FEATURES = Object.keys(RECORDINGS) as (keyof typeof RECORDINGS)[];

export const ibm3410: SubsystemBuilder = (configuration, surroundings) => {
  const { features = [], paths, model: name = configuration.units[0]?.model ?? '3' } = configuration;
  const model = MODELS.get(name);
  demand(model, `the 3410 comes as Model 1, 2 or 3, not ${name}`);
  demand(paths.length === 1, 'the 3411 attaches to one channel');
  const { length } = configuration.units;
  demand(length >= 1 && length <= model.mostUnits, `a Model ${name} has from 1 to ${model.mostUnits} tape units`);
  demandKnown(features, [...DENSITY_FEATURES, 'rpq'], 'the 3410');
  const controlFeature = chosen(features, DENSITY_FEATURES) ?? 'single-density';

  const units = configuration.units.map(({ model: unitName = name, features: own = [controlFeature] }) => {
    demand(unitName === name, `models cannot be mixed: a Model ${name} control takes no Model ${unitName} unit`);
    demandKnown(own, DENSITY_FEATURES, 'a 3410 tape unit');
    const feature = chosen(own, DENSITY_FEATURES) ?? 'single-density';
    demand(feature === 'single-density' || feature === controlFeature, `a ${feature} unit needs a ${feature} control`);
    return new TapeUnit(model, RECORDINGS[feature], surroundings.clock);
  });

  // The control takes both Mode Set 2 codes whatever its feature (Figure 2, Note 2). A unit without NRZI ignores CB.
  const recordings = [PE, NRZI];
  const sense = senseTable({ ...settingsOf(configuration, { burstJumper: true }), rpq: features.includes('rpq') });
  const commands = [...commonCommands(recordings), ...OWN_COMMANDS];
  const control = new TapeControl({ commands, faults: FAULTS, sense, recordings }, units, paths, surroundings);
  return new ReelSubsystem([control], units, new Panel3410(control, surroundings.clock), FAULTS);
};
