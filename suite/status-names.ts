import type { Csw } from '../targets/target';

/** By bit, high-order first. */
export const UNIT_STATUS_NAMES = [
  'attention',
  'status modifier',
  'control unit end',
  'busy',
  'channel end',
  'device end',
  'unit check',
  'unit exception',
];

export const CHANNEL_STATUS_NAMES = [
  'program-controlled interruption',
  'incorrect length',
  'program check',
  'protection check',
  'channel data check',
  'channel control check',
  'interface control check',
  'chaining check',
];

export function namesOfBits(byte: number, names: readonly string[]): string[] {
  return names.filter((_, bit) => byte & (0x80 >> bit));
}

export function describeStatus({ unitStatus, channelStatus }: Pick<Csw, 'unitStatus' | 'channelStatus'>): string {
  const names = [...namesOfBits(unitStatus, UNIT_STATUS_NAMES), ...namesOfBits(channelStatus, CHANNEL_STATUS_NAMES)];
  return names.join(' + ') || 'no status';
}
