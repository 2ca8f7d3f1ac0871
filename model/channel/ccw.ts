import { partOf } from '../bytes';

/** A channel command word. Each has a storage area of its own, so a program needs no addresses. */
export interface Ccw {
  readonly command: number;
  /** The length of the storage area, in bytes. */
  readonly count: number;
  /** What the area holds at the start, in storage order; zeros where this is absent or short. */
  readonly data?: Uint8Array;
  readonly chainData?: boolean;
  readonly chainCommand?: boolean;
  readonly suppressLength?: boolean;
  readonly skip?: boolean;
  /** Indirect data addressing: for each IDAW, the offset that it designates in a 2K block of its own. */
  readonly idaws?: readonly number[];
  /** For Transfer in Channel: the index of the CCW to go on with. */
  readonly to?: number;
}

export interface StorageArea {
  readonly data: Uint8Array;
}

export const TRANSFER_IN_CHANNEL = 0x08;

/** What the channel makes of a command code, from its low-order bits alone. */
export type CommandClass = 'write' | 'read' | 'control' | 'sense' | 'transfer in channel' | 'read backward' | 'invalid';

export function classOf(command: number): CommandClass {
  if ((command & 0x03) === 0x01) return 'write';
  if ((command & 0x03) === 0x02) return 'read';
  if ((command & 0x03) === 0x03) return 'control';
  if ((command & 0x0f) === 0x04) return 'sense';
  if ((command & 0x0f) === 0x08) return 'transfer in channel';
  return (command & 0x0f) === 0x0c ? 'read backward' : 'invalid';
}

export function isInput(command: number): boolean {
  return ['read', 'read backward', 'sense'].includes(classOf(command));
}

export function initialStorage({ count, data }: Ccw): StorageArea {
  const area = new Uint8Array(count);
  if (data) area.set(partOf(data, 0, count));
  return { data: area };
}
