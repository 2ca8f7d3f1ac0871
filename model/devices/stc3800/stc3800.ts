import { GCR, NRZI, PE } from '../../media/recording';
import { commonCommands } from '../reel/commands/common';
import { chosen, demand, demandKnown, settingsOf } from '../reel/configuration';
import { ReelSubsystem, UNITS_ON_A_CONTROL } from '../reel/reel-subsystem';
import { TapeControl } from '../reel/tape-control';
import { TapeUnit } from '../reel/tape-unit';
import type { Configuration, Subsystem, SubsystemBuilder, Surroundings } from '../subsystem';
import { ownCommands } from './commands';
import { IBM, type Make, STC } from './makes';
import { Panel3800 } from './panel';
import { checkCables, checkPower, SITE } from './planning';
import { type Identity, senseTable } from './sense';
import { type PlannedUnit, planUnit, UNIT_FEATURES } from './unit-models';

/** Each is named for its number of controls and its number of units. */
const TAPE_SWITCHES = ['2x8-switch', '3x8-switch', '4x8-switch', '2x16-switch', '3x16-switch', '4x16-switch'];
const CHANNEL_FEATURES = ['one-channel', 'two-channel'];
const HIGH_ORDER = 0b100;
const REMOTE = 0b100;

const SETTINGS = {
  ...SITE,
  cartridges: false,
  rpqJumper: true,
  controlSerial: 0,
  controlLevel: 0,
  unitSerial: 0,
  unitLevel: 0,
};

/** The width of each number in the sense bytes. */
const BITS = [
  ['controlSerial', 14],
  ['controlLevel', 4],
  ['unitSerial', 16],
  ['unitLevel', 4],
] as const;

export const stc3800: SubsystemBuilder = (configuration, surroundings) => build(configuration, surroundings, STC);

export const ibm3420: SubsystemBuilder = (configuration, surroundings) => build(configuration, surroundings, IBM);

function build(configuration: Configuration, surroundings: Surroundings, make: Make): Subsystem {
  const { features = [], paths } = configuration;
  demandKnown(features, [...UNIT_FEATURES, ...TAPE_SWITCHES, ...CHANNEL_FEATURES, 'rpq'], 'the control');
  const settings = settingsOf(configuration, SETTINGS);
  for (const [name, bits] of BITS) demand(settings[name] < 2 ** bits, `the setting ${name} must fit in ${bits} bits`);

  const [controlCount = 1, mostUnits = UNITS_ON_A_CONTROL] =
    chosen(features, TAPE_SWITCHES)?.match(/\d+/g)?.map(Number) ?? [];
  const usualChannels = controlCount === 1 && paths.length > 1 ? 'two-channel' : 'one-channel';
  const twoChannel = (chosen(features, CHANNEL_FEATURES) ?? usualChannels) === 'two-channel';
  const channels = twoChannel ? 2 : 1;
  demand(paths.length <= controlCount * channels, 'a control has one channel, or two with the Two-Channel Switch');
  const { length } = configuration.units;
  demand(length >= 1 && length <= mostUnits, `there must be from 1 to ${mostUnits} tape units`);

  const planned = planUnits(configuration, make);
  checkPower(planned.slice(0, UNITS_ON_A_CONTROL), settings);
  checkPower(planned.slice(UNITS_ON_A_CONTROL), settings);
  checkCables(planned, settings);
  const units = planned.map(({ model, recordings }) => new TapeUnit(model, recordings, surroundings.clock));

  const nrziFeature = nrziFeatureOf(features);
  const recordings = nrziFeature ? [GCR, PE, NRZI] : [GCR, PE];
  const commands = [...commonCommands(recordings), ...ownCommands(recordings, twoChannel)];
  const { faults } = make;
  const controls = Array.from({ length: controlCount }, (_, index) => {
    const identity: Identity = {
      ...settings,
      nrziFeature,
      twoChannel,
      rpq: features.includes('rpq'),
      switchCode: switchCode(index, controlCount, mostUnits),
    };
    const sense = senseTable(identity, make.senseRows(identity));
    const ownPaths = paths.slice(index * channels, (index + 1) * channels);
    return new TapeControl({ commands, faults, sense, recordings }, units, ownPaths, surroundings);
  });
  return new ReelSubsystem(controls, units, new Panel3800(controls, units, settings.cartridges, surroundings), faults);
}

function planUnits({ model, features = [], units }: Configuration, make: Make): PlannedUnit[] {
  const inherited = UNIT_FEATURES.filter((feature) => features.includes(feature));
  return units.map((unit) => {
    demand(
      !unit.features?.includes('seven-track') || features.includes('seven-track'),
      'a seven-track unit needs a seven-track control',
    );
    return planUnit({ model: unit.model ?? model, features: unit.features ?? inherited }, make);
  });
}

/** Seven-track NRZI cannot be had without nine-track. */
function nrziFeatureOf(features: readonly string[]): Identity['nrziFeature'] {
  if (features.includes('seven-track')) return 'seven-track';
  return features.includes('dual-density') ? 'nine-track' : undefined;
}

/**
 * Sense bits 17.1 to 17.3 (Table 5). The first control holds the Tape Switch for the low eight units, the second that
 * for any high eight, and the others are remotes.
 */
function switchCode(index: number, controlCount: number, mostUnits: number): number {
  if (index * UNITS_ON_A_CONTROL >= mostUnits) return REMOTE;
  return (index === 0 ? 0 : HIGH_ORDER) | (controlCount - 1);
}
