import { type Configuration, IllegalConfiguration, NoSuchPart } from '../subsystem';

/** The largest blocks that a buffer holds. */
interface BufferLimits {
  readonly readBytes: number;
  readonly writeBytes: number;
}

/** The models, features and switch settings of one subsystem. */
export interface Design {
  /** The digits that the control unit (A11, A22) and its drives (B11, B22) share. */
  readonly model: 0x11 | 0x22;
  readonly buffer: BufferLimits;
  readonly dualControlUnit: boolean;
  readonly loader: boolean;
  readonly paths: readonly string[];
  /** Release 24 of the microprogram brought tape synchronous mode and ERPA 21. */
  readonly release24: boolean;
  readonly errorCountThreshold: number;
  readonly serialNumber: number;
  megabytesPerSecond(path: string): number;
}

export const INTERLOCK_MEGABYTES_PER_SECOND = 1.5;
export const DRIVE_MEGABYTES_PER_SECOND = 3;
export const DRIVE_ADDRESSES = 16;

/** The channel adapters A to D of control unit 0, then those of control unit 1. */
const PATHS = 'ABCDEFGH';
const ADAPTERS = 4;

const A11: BufferLimits = { readBytes: 102_417, writeBytes: 102_426 };
const A22_512K: BufferLimits = { readBytes: 131_061, writeBytes: 131_066 };
const A22_1MB: BufferLimits = { readBytes: 204_813, writeBytes: 204_826 };

/** A subsystem has one feature of each pair: the first, unless it is given the second. */
const CHOICES = [
  ['512k-buffer', '1mb-buffer'],
  ['single-control-unit', 'dual-control-unit'],
  ['no-loader', 'cartridge-loader'],
];

const USUAL_SETTINGS = {
  microprogramRelease: 24,
  channelMegabytesPerSecond: DRIVE_MEGABYTES_PER_SECOND,
  slowPaths: '',
  errorCountThreshold: 255,
  serialNumber: 10001,
};
type Settings = typeof USUAL_SETTINGS;

type Allows = (text: string) => boolean;

const ALLOWED: Readonly<Record<keyof Settings, readonly [allows: Allows, inWords: string]>> = {
  microprogramRelease: [wholeNumber(0, Infinity), 'a whole number'],
  channelMegabytesPerSecond: [(text) => ['1.5', '2', '3'].includes(text), '1.5, 2 or 3'],
  slowPaths: [(text) => [...text].every((path) => PATHS.includes(path)), 'some of the letters A to H'],
  errorCountThreshold: [wholeNumber(1, 255), 'from 1 to 255'],
  serialNumber: [wholeNumber(0, 99_999), 'five digits at most'],
};

export function controlUnitOf(path: string): number {
  return Math.floor(PATHS.indexOf(path) / ADAPTERS);
}

/** From 0 for adapter A. */
export function adapterOf(path: string): number {
  return PATHS.indexOf(path) % ADAPTERS;
}

export function designOf(configuration: Configuration): Design {
  const { model = 'A22', features = [], paths } = configuration;
  const broken = brokenRule(configuration);
  if (broken) throw new IllegalConfiguration(broken);
  const settings = settingsOf(configuration);
  return {
    model: model === 'A11' ? 0x11 : 0x22,
    buffer: model === 'A11' ? A11 : features.includes('1mb-buffer') ? A22_1MB : A22_512K,
    dualControlUnit: features.includes('dual-control-unit'),
    loader: features.includes('cartridge-loader'),
    paths,
    release24: settings.microprogramRelease >= 24,
    errorCountThreshold: settings.errorCountThreshold,
    serialNumber: settings.serialNumber,
    megabytesPerSecond: (path) =>
      settings.slowPaths.includes(path) ? INTERLOCK_MEGABYTES_PER_SECOND : settings.channelMegabytesPerSecond,
  };
}

function brokenRule({ model = 'A22', features = [], paths, units }: Configuration): string | undefined {
  const unknown = features.find((feature) => !CHOICES.flat().includes(feature));
  const both = CHOICES.find((pair) => pair.every((feature) => features.includes(feature)));
  const rules: [holds: boolean, rule: string][] = [
    [['A11', 'A22'].includes(model), `the 3480 comes as Model A11 or A22, not ${model}`],
    [!unknown, `the 3480 has no ${unknown} feature`],
    [!both, `a 3480 cannot be both ${both?.join(' and ')}`],
    [
      model === 'A22' || !features.some((feature) => feature.endsWith('-buffer')),
      'only the A22 has a choice of buffer',
    ],
    [units.length <= DRIVE_ADDRESSES, `a 3480 has ${DRIVE_ADDRESSES} drives at most`],
    [units.every((unit) => !unit.model && !unit.features), 'the drives of a 3480 take its model and features'],
    [
      features.includes('dual-control-unit') || paths.every((path) => controlUnitOf(path) === 0),
      'paths E to H need the dual-control-unit feature',
    ],
  ];
  return rules.find(([holds]) => !holds)?.[1];
}

function settingsOf({ settings = {} }: Configuration): Settings {
  const given = Object.entries(settings).map(([name, value]) => {
    if (!Object.hasOwn(ALLOWED, name)) throw new NoSuchPart(`the 3480 has no setting ${name}`);
    const [allows, inWords] = ALLOWED[name as keyof Settings];
    if (!allows(`${value}`)) throw new IllegalConfiguration(`${name} is ${inWords}, not ${value}`);
    return [name, name === 'slowPaths' ? value : Number(value)];
  });
  return { ...USUAL_SETTINGS, ...Object.fromEntries(given) } as Settings;
}

function wholeNumber(least: number, most: number): Allows {
  return (text) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
}
