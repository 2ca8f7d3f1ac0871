import { type Configuration, NotApplicable, Unsupported } from '../target';

interface Identity {
  readonly model?: string;
  readonly features: readonly string[];
}

/** Hercules has no setting for models or features, so each device is taken to be what its sense bytes say it is. */
export const DEVICES: Readonly<Record<string, Identity>> = {
  3410: { model: '3', features: ['dual-density'] },
  3420: { model: '3', features: ['one-channel'] },
  // Its Sense ID names model 31, which is neither A11 nor A22. It is started without a list of tapes to load.
  3480: { features: ['single-control-unit', 'no-loader'] },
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
