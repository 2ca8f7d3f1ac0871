import { CHANNEL_STATUS_NAMES, UNIT_STATUS_NAMES } from '../../suite/status-names';
import { nearestName } from '../support/nearest';
import type { Status } from '../support/observation';

const NAMES = [...UNIT_STATUS_NAMES, ...CHANNEL_STATUS_NAMES];

/** `device end with unit check and control unit end`. */
export function parseStatus(text: string): Status {
  const names = text.split(/, | and | with /);
  const unknown = names.find((name) => !NAMES.includes(name));
  if (unknown !== undefined) {
    const nearest = nearestName(unknown, NAMES);
    throw new Error(`"${unknown}" is no status bit${nearest ? `; the nearest is "${nearest}"` : ''}`);
  }
  const byteOf = (bitNames: readonly string[]): number =>
    bitNames.reduce((byte, name, bit) => (names.includes(name) ? byte | (0x80 >> bit) : byte), 0);
  return { unitStatus: byteOf(UNIT_STATUS_NAMES), channelStatus: byteOf(CHANNEL_STATUS_NAMES) };
}
