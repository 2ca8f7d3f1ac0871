/** What `--device` selects: the scenarios with the tag of that name. */
export interface Device {
  readonly name: string;
  /** What a target is configured as. */
  readonly hardware: string;
  /** The schemas that name its sense bits. */
  readonly senseSchemas: readonly string[];
  /** Keeps IDs apart where a device runs another's scenarios. */
  readonly idPrefix?: string;
}

export const DEVICES: readonly Device[] = [
  { name: '3410', hardware: '3410', senseSchemas: ['sense/3410'] },
  { name: 'stc3800', hardware: 'stc3800', senseSchemas: ['sense/stc3800'] },
  { name: '3420', hardware: '3420', senseSchemas: ['sense/3420'], idPrefix: '3420:' },
  {
    name: '3480',
    hardware: '3480',
    senseSchemas: ['sense/3480-format-20', 'sense/3480-format-21', 'sense/3480-format-19'],
  },
  { name: 'system3', hardware: '3410', senseSchemas: ['sense/3410'] },
];

export function deviceNamed(name: string): Device {
  const device = DEVICES.find((candidate) => candidate.name === name.toLowerCase());
  if (!device) throw new Error(`unknown device "${name}": use ${DEVICES.map((known) => known.name).join(', ')}`);
  return device;
}
