import { type Ccw, isInput, classOf, type StorageArea } from '../../model/channel/ccw';
import { commandIndices, commandsServed, dataChain } from '../../model/channel/data-chain';

/** What an input area holds beforehand, so that every byte stored in it shows. */
export const FILL = 0xee;

export function inputArea(count: number): Uint8Array {
  return new Uint8Array(count).fill(FILL);
}

/** The areas of one input command, joined so that a block lies in them in the order in which it was written. */
export class InputStorage {
  private constructor(
    private readonly bytes: Uint8Array,
    private readonly backward: boolean,
  ) {}

  /** The storage of the last input command of a program, with the CCWs that are data-chained to it. */
  static ofLastInput(program: readonly Ccw[], storage: readonly StorageArea[]): InputStorage {
    const first = commandIndices(program).findLast((index) => isInput(program[index]?.command ?? 0));
    if (first === undefined) throw new Error('the channel program has no input command');
    const areas = dataChain(program, first).flatMap((index) => storage[index] ?? []);
    return InputStorage.of(areas, commandAt(program, first));
  }

  static ofCcw(program: readonly Ccw[], storage: readonly StorageArea[], index: number): InputStorage {
    return InputStorage.of(storage.slice(index, index + 1), commandAt(program, index));
  }

  private static of(areas: readonly StorageArea[], command: number): InputStorage {
    const backward = classOf(command) === 'read backward';
    const parts = areas.map(({ data }) => data);
    return new InputStorage(Buffer.concat(backward ? parts.reverse() : parts), backward);
  }

  /** From the end where storing begins to the last byte that changed, and at least `atLeast` bytes. */
  stored(atLeast = 0): Uint8Array {
    const { bytes, backward } = this;
    const changed = (byte: number): boolean => byte !== FILL;
    if (!backward) return bytes.subarray(0, Math.max(atLeast, bytes.findLastIndex(changed) + 1));
    const first = bytes.findIndex(changed);
    return bytes.subarray(Math.max(0, Math.min(bytes.length - atLeast, first < 0 ? bytes.length : first)));
  }

  /** Whether exactly these bytes were stored, and the rest left alone. */
  holds(expected: Uint8Array): boolean {
    return Buffer.compare(this.stored(expected.length), expected) === 0;
  }
}

/** A data-chained CCW carries on the command that leads to it. */
export function commandAt(program: readonly Ccw[], index: number): number {
  return commandsServed(program)[index] ?? 0;
}
