import { newBytes } from '../../model/media/codes/allocate';
import type { TapeRecord } from '../../model/media/medium';
import { hexBytes } from '../../suite/hex';

const USUAL_LENGTH_BYTES = 80;
const SHOWN_BYTES = 32;

/** The blocks of one scenario. A name stands for bytes that no other name has, and that differ when reversed. */
export class Blocks {
  private readonly byName = new Map<string, Uint8Array>();
  /** Spares a search among the tens of thousands of blocks that a tape may hold. */
  private readonly names = new Map<Uint8Array, string>();

  get all(): ReadonlyMap<string, Uint8Array> {
    return this.byName;
  }

  get longestBytes(): number {
    return Math.max(USUAL_LENGTH_BYTES, ...[...this.byName.values()].map(({ length }) => length));
  }

  /** The first mention of a block decides its length. */
  named(name: string, length?: number): Uint8Array {
    const block = this.byName.get(name) ?? contentOf(name, length ?? USUAL_LENGTH_BYTES);
    if (length !== undefined && length !== block.length)
      throw new Error(`block ${name} has ${block.length} bytes already`);
    this.byName.set(name, block);
    return block;
  }

  /** The name of the block that has these bytes, if there is one. */
  nameOf(data: Uint8Array): string | undefined {
    if (this.names.size < this.byName.size) for (const [name, block] of this.byName) this.names.set(block, name);
    if (this.names.has(data)) return this.names.get(data);
    for (const [name, block] of this.byName) if (Buffer.compare(block, data) === 0) return name;
    return undefined;
  }

  describe(data: Uint8Array): string {
    if (data.length === 0) return 'no data';
    const name = this.nameOf(data);
    if (name !== undefined) return `block ${name}`;
    const shown = `X'${hexBytes(data.subarray(0, SHOWN_BYTES))}'`;
    return data.length > SHOWN_BYTES ? `${shown}... (${data.length} bytes)` : shown;
  }

  describeRecord(record: TapeRecord): string {
    return 'data' in record ? this.describe(record.data) : 'tape mark';
  }
}

/** The name in ASCII, so that it shows in a dump, then a sequence seeded by it. */
function contentOf(name: string, length: number): Uint8Array {
  const prefix = `${name}:`;
  let state = 0;
  for (let index = 0; index < prefix.length; index++) state = state * 31 + prefix.charCodeAt(index);
  const block = newBytes(length);
  for (let index = 0; index < length; index++) {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    block[index] = index < prefix.length ? prefix.charCodeAt(index) : state >>> 24;
  }
  return block;
}
