import { type Configuration, IllegalConfiguration, NoSuchPart } from '../subsystem';

export function demand(holds: unknown, rule: string): asserts holds {
  if (!holds) throw new IllegalConfiguration(rule);
}

export function demandKnown(features: readonly string[], known: readonly string[], owner: string): void {
  const unknown = features.find((feature) => !known.includes(feature));
  demand(unknown === undefined, `${owner} has no feature ${unknown}`);
}

/** The one of some alternatives that is among the features, if any is. */
export function chosen<Name extends string>(
  features: readonly string[],
  alternatives: readonly Name[],
): Name | undefined {
  const [first, second] = alternatives.filter((name) => features.includes(name));
  demand(!second, `${first} and ${second} exclude each other`);
  return first;
}

/** The settings of a configuration, over the defaults that say which there are and of what type. */
export function settingsOf<Settings extends Record<string, string | number | boolean>>(
  { settings = {} }: Configuration,
  defaults: Settings,
): Settings {
  for (const [name, value] of Object.entries(settings)) {
    if (!Object.hasOwn(defaults, name))
      throw new NoSuchPart(`there is no setting ${name}: use ${Object.keys(defaults).join(', ')}`);
    const type = typeof defaults[name];
    demand(typeof value === type, `the setting ${name} must be a ${type}`);
    demand(
      typeof value !== 'number' || (Number.isInteger(value) && value >= 0),
      `the setting ${name} must be a whole number`,
    );
  }
  return { ...defaults, ...settings };
}
