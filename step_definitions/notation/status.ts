import { CHANNEL_STATUS_NAMES, UNIT_STATUS_NAMES } from '../../suite/status-names';
import type { Status } from '../support/observation';

const NAME = `(?:${[...UNIT_STATUS_NAMES, ...CHANNEL_STATUS_NAMES].join('|')})`;
const SEPARATOR = '(?:, | and | with )';

/** `device end with unit check and control unit end`. */
export function parseStatus(text: string): Status {
  const names = text.split(new RegExp(SEPARATOR));
  const unknown = names.find((name) => !new RegExp(`^${NAME}$`).test(name));
  if (unknown !== undefined) throw new Error(`"${unknown}" is no status bit`);
  const byteOf = (bitNames: readonly string[]): number =>
    bitNames.reduce((byte, name, bit) => (names.includes(name) ? byte | (0x80 >> bit) : byte), 0);
  return { unitStatus: byteOf(UNIT_STATUS_NAMES), channelStatus: byteOf(CHANNEL_STATUS_NAMES) };
}
