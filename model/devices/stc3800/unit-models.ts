import { GCR, NRZI, PE, type Recording } from '../../media/recording';
import { chosen, demand, demandKnown } from '../reel/configuration';
import { FIRST_SEVEN_TRACK_MODE } from '../reel/registers';
import type { UnitModel } from '../reel/tape-unit';
import type { UnitConfiguration } from '../subsystem';
import type { Make } from './makes';

/** The 3600 unit whose speeds and times a model has. For the 3400 series the manual gives only the model codes. */
export type SpeedClass = '3630' | '3650' | '3670';

export interface PlannedUnit {
  readonly model: UnitModel;
  readonly speedClass: SpeedClass;
  readonly recordings: readonly [Recording, ...Recording[]];
}

/** Table 2. Access times are in milliseconds, at 6250 bpi and at 1600. */
const FIGURES = {
  3630: { code: 0b011, inchesPerSecond: 75, rewindSeconds: 55, write: [2.1, 3.0], read: [2.3, 4.0] },
  3650: { code: 0b100, inchesPerSecond: 125, rewindSeconds: 55, write: [1.5, 2.0], read: [1.6, 2.6] },
  3670: { code: 0b101, inchesPerSecond: 200, rewindSeconds: 45, write: [0.95, 1.28], read: [1.1, 1.65] },
} as const;

const LOAD_SECONDS = 9;
const SERIES_3600_CODE = 0b1000;

/** A maker's models, by the names that they are sold under. The first that has the features asked for is the default. */
export type UnitRange = readonly { name: string; speedClass: SpeedClass; has: 'GCR' | 'NRZI' | 'PE only' }[];

export const STC_UNITS: UnitRange = [
  { name: '3670', speedClass: '3670', has: 'GCR' },
  { name: '3650', speedClass: '3650', has: 'GCR' },
  { name: '3630', speedClass: '3630', has: 'GCR' },
  { name: '3470', speedClass: '3670', has: 'NRZI' },
  { name: '3450', speedClass: '3650', has: 'NRZI' },
  { name: '3430', speedClass: '3630', has: 'NRZI' },
  { name: '3480', speedClass: '3670', has: 'PE only' },
];

export const IBM_UNITS: UnitRange = [
  { name: '8', speedClass: '3670', has: 'GCR' },
  { name: '6', speedClass: '3650', has: 'GCR' },
  { name: '4', speedClass: '3630', has: 'GCR' },
  { name: '7', speedClass: '3670', has: 'NRZI' },
  { name: '5', speedClass: '3650', has: 'NRZI' },
  { name: '3', speedClass: '3630', has: 'NRZI' },
];

export const UNIT_FEATURES = ['6250-bpi', 'dual-density', 'seven-track'] as const;

export function planUnit(
  { model: name, features = [] }: UnitConfiguration,
  { units, loopRecording }: Make,
): PlannedUnit {
  demandKnown(features, UNIT_FEATURES, 'a tape unit');
  const feature = chosen(features, UNIT_FEATURES);
  const fitting = units.filter(({ has }) => !feature || has === (feature === '6250-bpi' ? 'GCR' : 'NRZI'));
  const entry = fitting.find((candidate) => candidate.name === (name ?? candidate.name));
  const names = fitting
    .map((candidate) => candidate.name)
    .sort()
    .join(', ');
  demand(entry, `a ${feature ?? 'tape'} unit must be one of Models ${names}, not ${name}`);

  const { code, inchesPerSecond, rewindSeconds, ...accessMs } = FIGURES[entry.speedClass];
  const model: UnitModel = {
    code: entry.has === 'GCR' ? SERIES_3600_CODE | code : code,
    inchesPerSecond,
    rewindSeconds,
    loadSeconds: LOAD_SECONDS,
    loopRecording,
    accessUs: (work, mode) => accessMs[work][mode === 'gcr' ? 0 : 1] * 1000,
  };
  return {
    model,
    speedClass: entry.speedClass,
    recordings: entry.has === 'GCR' ? [GCR, PE] : recordingsOf3400(feature),
  };
}

function recordingsOf3400(feature: string | undefined): PlannedUnit['recordings'] {
  if (feature === 'seven-track') return [FIRST_SEVEN_TRACK_MODE];
  return feature === 'dual-density' ? [PE, NRZI] : [PE];
}
