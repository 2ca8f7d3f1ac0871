import { type Ccw, classOf, initialStorage, type StorageArea } from '../../model/channel/ccw';
import { commandsServed } from '../../model/channel/data-chain';
import { IDAW_BLOCK_BYTES, piecesOf } from '../../model/channel/indirect-addressing';

export const PROGRAM_ADDRESS = 0x1000;
const CCW_BYTES = 8;
const IDAW_BYTES = 4;
/** Bits 0 to 7 of an IDAW must be zeros. */
const INVALID_IDAW = 0xff000000;

/** A stretch of a CCW's area, and where it lies in the image. */
interface Extent {
  readonly areaOffset: number;
  readonly imageOffset: number;
  readonly length: number;
}

/** What a CCW points at. Like an extent, it counts from the start of the image. */
interface Placement {
  readonly ccw: Ccw;
  readonly dataAddress: number;
  readonly extents: readonly Extent[];
  readonly idaws?: readonly number[];
}

/** A channel program laid out in guest storage: the CCWs, an invalid one to stop a runaway chain, then the areas. */
export class GuestProgram {
  readonly image: Buffer;
  private readonly placements: readonly Placement[];
  private imageBytes: number;

  /** `origin` is the address that the image is to be loaded at, on a 2K boundary. */
  constructor(
    ccws: readonly Ccw[],
    readonly origin = PROGRAM_ADDRESS,
  ) {
    this.imageBytes = (ccws.length + 1) * CCW_BYTES;
    const backward = commandsServed(ccws).map((command) => classOf(command) === 'read backward');
    this.placements = ccws.map((ccw, index) => this.place(ccw, backward[index] ?? false, ccws.length));
    this.image = Buffer.alloc(this.imageBytes);
    for (const [index, placement] of this.placements.entries()) this.write(index * CCW_BYTES, placement);
  }

  storageIn(image: Buffer): StorageArea[] {
    return this.placements.map(({ ccw, extents }) => {
      const data = new Uint8Array(ccw.count);
      for (const { areaOffset, imageOffset, length } of extents)
        data.set(image.subarray(imageOffset, imageOffset + length), areaOffset);
      return { data };
    });
  }

  private place(ccw: Ccw, backward: boolean, invalidCcw: number): Placement {
    const { command, count, idaws, to = invalidCcw } = ccw;
    if (classOf(command) === 'transfer in channel') return { ccw, dataAddress: to * CCW_BYTES, extents: [] };
    if (idaws) return this.scatter(ccw, idaws, backward);
    const imageOffset = this.reserve(count);
    const dataAddress = backward ? imageOffset + count - 1 : imageOffset;
    return { ccw, dataAddress, extents: [{ areaOffset: 0, imageOffset, length: count }] };
  }

  /** No block adjoins the next, so that a channel which runs on over a block's edge misses the area. */
  private scatter(ccw: Ccw, offsets: readonly number[], backward: boolean): Placement {
    const dataAddress = this.reserve((offsets.length + 1) * IDAW_BYTES, IDAW_BYTES);
    const start = this.reserve((2 * offsets.length + 1) * IDAW_BLOCK_BYTES, IDAW_BLOCK_BYTES);
    const block = (index: number): number => start + (2 * index + 1) * IDAW_BLOCK_BYTES;
    const extents = piecesOf(offsets, ccw.count, backward).map(({ blockOffset, ...piece }, index) => ({
      ...piece,
      imageOffset: block(index) + blockOffset,
    }));
    return { ccw, dataAddress, extents, idaws: offsets.map((offset, index) => block(index) + offset) };
  }

  private reserve(bytes: number, alignment = 1): number {
    const offset = Math.ceil(this.imageBytes / alignment) * alignment;
    this.imageBytes = offset + bytes;
    return offset;
  }

  private write(ccwOffset: number, { ccw, dataAddress, extents, idaws }: Placement): void {
    const { image } = this;
    image.writeUInt32BE(this.origin + dataAddress, ccwOffset);
    image.writeUInt8(ccw.command, ccwOffset);
    image.writeUInt8(flagsOf(ccw), ccwOffset + 4);
    image.writeUInt16BE(ccw.count, ccwOffset + 6);
    const list = idaws ? [...idaws.map((offset) => this.origin + offset), INVALID_IDAW] : [];
    for (const [index, idaw] of list.entries()) image.writeUInt32BE(idaw, dataAddress + index * IDAW_BYTES);
    const { data } = initialStorage(ccw);
    for (const { areaOffset, imageOffset, length } of extents)
      image.set(data.subarray(areaOffset, areaOffset + length), imageOffset);
  }
}

/** A CSW points just past the last CCW used. */
export function ccwIndexAt(commandAddress: number, origin = PROGRAM_ADDRESS): number {
  return Math.floor((commandAddress - origin) / CCW_BYTES) - 1;
}

function flagsOf({ chainData, chainCommand, suppressLength, skip, idaws }: Ccw): number {
  const chaining = (chainData ? 0x80 : 0) | (chainCommand ? 0x40 : 0);
  return chaining | (suppressLength ? 0x20 : 0) | (skip ? 0x10 : 0) | (idaws ? 0x04 : 0);
}
