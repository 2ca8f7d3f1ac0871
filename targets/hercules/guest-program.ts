import { type Ccw, initialStorage, classOf, type StorageArea } from '../../model/channel/ccw';

export const PROGRAM_ADDRESS = 0x1000;
const CCW_BYTES = 8;

/** A channel program laid out in guest storage: the CCWs, an invalid one to stop a runaway chain, then the areas. */
export class GuestProgram {
  readonly image: Buffer;
  private readonly areas: { readonly offset: number; readonly length: number }[] = [];

  constructor(ccws: readonly Ccw[]) {
    let offset = (ccws.length + 1) * CCW_BYTES;
    this.image = Buffer.alloc(ccws.reduce((length, { count }) => length + count, offset));
    for (const [index, ccw] of ccws.entries()) {
      this.image.writeUInt32BE(PROGRAM_ADDRESS + addressedOffset(ccws, index, offset), index * CCW_BYTES);
      this.image.writeUInt8(ccw.command, index * CCW_BYTES);
      this.image.writeUInt8(flagsOf(ccw), index * CCW_BYTES + 4);
      this.image.writeUInt16BE(ccw.count, index * CCW_BYTES + 6);
      this.image.set(initialStorage(ccw).data, offset);
      this.areas.push({ offset, length: ccw.count });
      offset += ccw.count;
    }
  }

  storageIn(image: Buffer): StorageArea[] {
    return this.areas.map(({ offset, length }) => ({ data: new Uint8Array(image.subarray(offset, offset + length)) }));
  }
}

/** A CSW points just past the last CCW used. */
export function ccwIndexAt(commandAddress: number): number {
  return Math.floor((commandAddress - PROGRAM_ADDRESS) / CCW_BYTES) - 1;
}

function flagsOf({ chainData, chainCommand, suppressLength, skip }: Ccw): number {
  return (chainData ? 0x80 : 0) | (chainCommand ? 0x40 : 0) | (suppressLength ? 0x20 : 0) | (skip ? 0x10 : 0);
}

function addressedOffset(ccws: readonly Ccw[], index: number, areaOffset: number): number {
  const { command = 0, count = 0, to = ccws.length } = ccws[index] ?? {};
  if (classOf(command) === 'transfer in channel') return to * CCW_BYTES;
  return classOf(commandOf(ccws, index)) === 'read backward' ? areaOffset + count - 1 : areaOffset;
}

/** A data-chained CCW carries on the command before it, whatever its own code. */
function commandOf(ccws: readonly Ccw[], index: number): number {
  return ccws[index - 1]?.chainData ? commandOf(ccws, index - 1) : (ccws[index]?.command ?? 0);
}
