import { GCR } from '../../media/recording';
import { demand } from '../reel/configuration';
import type { PlannedUnit, SpeedClass } from './unit-models';

/** What Chapter 8 asks about a site. With these defaults, every subsystem fits. */
export const SITE = {
  supplyAmps: 100,
  /** A system and channel of Table 6. */
  channel: '370/145 selector',
  channelCableFeet: 0,
  interveningControls: 0,
  switch2914: false,
  feature7850: false,
  unitCableFeet: 0,
  communicatorFeet: 0,
};

type Site = typeof SITE;

/** The most 3670s, 3650s and 3630s that 60 amps feed together, where there is more than one 3670. */
const MIXES_ON_60_AMPS = [
  [6, 0, 0],
  [5, 1, 0],
  [5, 0, 2],
  [4, 2, 1],
  [4, 1, 2],
  [4, 0, 3],
  [3, 4, 0],
  [3, 3, 1],
  [3, 2, 2],
  [3, 1, 4],
  [3, 0, 5],
  [2, 5, 0],
  [2, 4, 2],
  [2, 3, 3],
  [2, 2, 4],
  [2, 1, 5],
  [2, 0, 6],
] as const;

/** Table 6, for a 3670. The slower units may be 200 feet away on any channel that takes them. */
const CHANNEL_FEET_WITH_3670 = new Map([
  ['370/195 2880', 119],
  ['370/195 2860', 72],
  ['370/168 2880', 119],
  ['370/168 2860', 72],
  ['370/165 2880', 119],
  ['370/165 2860', 72],
  ['370/158 block', 103],
  ['370/155 block', 103],
  ['370/145 selector', 119],
  ['370/135 selector', 72],
  ['360/195 2880', 119],
  ['360/195 2860', 72],
  ['360/91 2860', 72],
  ['360/85 2880', 119],
  ['360/67 2860', 72],
  ['360/65 2860', 72],
  ['360/50 selector', 0],
]);

const CHANNEL_FEET = 200;
const FEET_PER_CONTROL: Readonly<Record<SpeedClass, number>> = { 3670: 20, 3650: 15, 3630: 0 };
const FEET_FOR_2914 = 40;

/** For the units that one control feeds. */
export function checkPower(units: readonly PlannedUnit[], { supplyAmps }: Site): void {
  demand(supplyAmps === 60 || supplyAmps === 100, `the supply is of 60 or 100 amps, not ${supplyAmps}`);
  const [fast, medium, slow] = [count(units, '3670'), count(units, '3650'), count(units, '3630')];
  const listed = fast <= 1 || MIXES_ON_60_AMPS.some((most) => fast === most[0] && medium <= most[1] && slow <= most[2]);
  demand(
    supplyAmps === 100 || listed,
    `${fast}, ${medium} and ${slow} units of Models 3670, 3650 and 3630 need the 100 amp feature`,
  );
}

export function checkCables(units: readonly PlannedUnit[], site: Site): void {
  const { channel, unitCableFeet, communicatorFeet } = site;
  const feetWith3670 = CHANNEL_FEET_WITH_3670.get(channel);
  demand(feetWith3670 !== undefined, `the subsystem does not attach to a ${channel} channel`);
  demand(channel !== '360/50 selector' || count(units, '3630') === units.length, 'a 360/50 takes the 3630 only');
  demand(
    !channel.endsWith('2860') || site.feature7850 || !units.some(({ recordings }) => recordings.includes(GCR)),
    '6250 bpi units on a 2860 need feature 7850',
  );

  const mostFeet =
    (count(units, '3670') > 0 ? feetWith3670 : CHANNEL_FEET) -
    site.interveningControls * Math.max(...units.map(({ speedClass }) => FEET_PER_CONTROL[speedClass])) -
    (site.switch2914 ? FEET_FOR_2914 : 0);
  demand(site.channelCableFeet <= mostFeet, `the channel cable may be ${mostFeet} feet long at most`);
  demand(unitCableFeet <= 100, 'a tape unit cable may be 100 feet long at most');
  demand(communicatorFeet <= 85, 'a communicator cable may be 85 feet long at most');
  demand(unitCableFeet + communicatorFeet <= 120, 'the two cables together may be 120 feet long at most');
}

function count(units: readonly PlannedUnit[], speedClass: SpeedClass): number {
  return units.filter((unit) => unit.speedClass === speedClass).length;
}
