import type { Host, LogRecord } from './host';
import type { Ending } from './io';

/** The last letter follows IBM's custom: information, or action needed. */
export const MessageCode = { error: 'TAP001I', intervention: 'TAP002A' } as const;

export interface Message extends Pick<Ending, 'command' | 'unitStatus' | 'channelStatus' | 'sense'> {
  readonly code: string;
  /** Channel, control unit and device, a hexadecimal digit each. */
  readonly address: number;
  readonly text: string;
}

export function tell(host: Host, code: string, text: string, ending: Ending): void {
  const { unit, command, unitStatus, channelStatus, sense } = ending;
  host.console({ code, address: host.address + unit, text, command, unitStatus, channelStatus, sense });
}

export function record(host: Host, kind: LogRecord['kind'], { unit, command, sense }: Ending): void {
  host.log({ kind, unit, command, sense });
}

/** The line on the console, as `TAP001I 180 DATA CHECK, COMMAND 02, STATUS 0E00, SENSE 08C0...`. */
export function messageLine({ code, address, text, command, unitStatus, channelStatus, sense }: Message): string {
  const fields = [text, `COMMAND ${hex(command)}`, `STATUS ${hex(unitStatus, channelStatus)}`];
  if (sense.length > 0) fields.push(`SENSE ${hex(...sense)}`);
  return `${code} ${hex(address >> 8, address).slice(1)} ${fields.join(', ')}`;
}

export function hex(...bytes: readonly number[]): string {
  return Buffer.from(bytes).toString('hex').toUpperCase();
}
