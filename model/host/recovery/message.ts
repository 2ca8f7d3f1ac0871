import type { Ending } from './io';

/** The last letter follows IBM's custom: information, action needed, or a failure to report for service. */
export const MessageCode = { error: 'TAP001I', intervention: 'TAP002A', hardwareFailure: 'TAP003E' } as const;

export interface Message extends Pick<Ending, 'command' | 'unitStatus' | 'channelStatus' | 'sense'> {
  readonly code: string;
  /** Channel, control unit and device, a hexadecimal digit each. */
  readonly address: number;
  readonly text: string;
}

/** The line on the console, as `TAP001I 180 DATA CHECK, COMMAND 02, STATUS 0E00, SENSE 08C0...`. */
export function messageLine({ code, address, text, command, unitStatus, channelStatus, sense }: Message): string {
  const fields = [text, `COMMAND ${hex(command)}`, `STATUS ${hex(unitStatus, channelStatus)}`];
  if (sense.length > 0) fields.push(`SENSE ${hex(...sense)}`);
  return `${code} ${addressText(address)} ${fields.join(', ')}`;
}

export function addressText(address: number): string {
  return hex(address >> 8, address).slice(1);
}

export function hex(...bytes: readonly number[]): string {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}
