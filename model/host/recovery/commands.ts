import type { Ccw } from '../../channel/ccw';

export const WRITE = 0x01;
export const READ_FORWARD = 0x02;
export const SENSE = 0x04;
export const REWIND = 0x07;
export const READ_BACKWARD = 0x0c;
export const REWIND_UNLOAD = 0x0f;
export const ERASE_GAP = 0x17;
export const WRITE_TAPE_MARK = 0x1f;
export const BACKSPACE_BLOCK = 0x27;
export const FORWARD_SPACE_BLOCK = 0x37;
export const DATA_SECURITY_ERASE = 0x97;

/** The most that one CCW can move. */
export const LARGEST_COUNT = 0xffff;

export function control(command: number): Ccw {
  return input(command, 1);
}

export function input(command: number, count: number): Ccw {
  return { command, count, suppressLength: true };
}

export function output(command: number, data: Uint8Array): Ccw {
  return { ...input(command, data.length), data };
}

/** As many data-chained CCWs as it takes to give a command this count. */
export function dataChain({ count, data, ...flags }: Ccw): Ccw[] {
  const ccws: Ccw[] = [];
  for (let from = 0; from < count; from += LARGEST_COUNT) {
    const to = Math.min(count, from + LARGEST_COUNT);
    ccws.push({ ...flags, count: to - from, data: data?.subarray(from, to), chainData: to < count });
  }
  return ccws;
}

export function chained(ccw: Ccw): Ccw {
  // Node 20 is slow to add a property after a spread, and this runs for every block.
  return Object.assign({}, ccw, { chainCommand: true });
}

export function oppositeRead(read: number): number {
  return read === READ_BACKWARD ? READ_FORWARD : READ_BACKWARD;
}

/** The command that passes one block the way a read or write does. */
export function spaceLike(command: number): number {
  return command === READ_BACKWARD ? BACKSPACE_BLOCK : FORWARD_SPACE_BLOCK;
}
