import type { ConditionCode } from '../../model/channel/status';
import { type Configuration, NotApplicable, Unsupported } from '../target';

interface Identity {
  readonly model?: string;
  readonly features: readonly string[];
  /** How many addresses the real control answers for, with or without a unit. */
  readonly addresses: number;
}

/** Hercules has no setting for models or features, so each device is taken to be what its sense bytes say it is. */
export const DEVICES: Readonly<Record<string, Identity>> = {
  3410: { model: '3', features: ['dual-density'], addresses: 8 },
  3420: { model: '3', features: ['one-channel'], addresses: 8 },
  // Its Sense ID names model 31, which is neither A11 nor A22. It is started without a list of tapes to load.
  3480: { features: ['single-control-unit', 'no-loader'], addresses: 16 },
};

export function refuseWhatItLacks(configuration: Configuration): void {
  const { device, units, paths, settings = {} } = configuration;
  const identity = DEVICES[device];
  if (!identity) throw new Unsupported(`Hercules has no ${device}`);
  for (const { model = identity.model, features = [] } of [configuration, ...units]) {
    const lacking = features.find((feature) => !identity.features.includes(feature));
    if (lacking) throw new NotApplicable(`Hercules has no ${lacking} ${device}`);
    if (model !== identity.model) throw new NotApplicable(`Hercules has no ${device} Model ${model}`);
  }
  const [setting] = Object.keys(settings);
  if (setting) throw new Unsupported(`Hercules has no setting for ${setting}`);
  if (paths.length > 1) throw new Unsupported('Hercules has one channel path');
}

/**
 * To Hercules an address exists only if a unit is there, as on a control whose every address is taken. Condition code 3
 * for any other is then the channel's right answer, and says nothing of how a control treats an absent unit.
 */
export function refuseAbsentUnit({ device, units }: Configuration, unit: number, conditionCode: ConditionCode): void {
  if (conditionCode === 3 && unit >= units.length && unit < (DEVICES[device]?.addresses ?? 0))
    throw new NotApplicable('a tape control of Hercules has no address without a unit');
}
