import type { AbstractTape } from './abstract-tape';
import type { Block } from './blocks';
import { Planner } from './planner';
import { Code, type Command, MARK, type Mount, type Shape } from './sequence';

export type Options = Omit<Command, 'code' | 'unit'>;

const FILLER_BYTES = 48_000;

/** Builds a sequence from what programs do with tapes, and from ways to see what came of it. */
export class Composer extends Planner {
  /** The unit that commands go to. */
  unit = 0;

  get tape(): Pick<AbstractTape<Block>, 'head' | 'records'> {
    return this.drives.get(this.unit)?.tape ?? { head: 0, records: [] };
  }

  on(unit: number): this {
    this.unit = unit;
    return this;
  }

  load(records: Mount['records'], options?: Partial<Mount>): void {
    this.add({ unit: this.unit, records, ...options });
  }

  /** Takes only those options that the command has a use for. */
  issue(code: Code, { block, count, splits, skip, withoutSli, chained, position }: Options = {}): boolean {
    const reads = code === Code.read || code === Code.readBackward;
    return this.add({
      unit: this.unit,
      code,
      chained,
      ...(reads && { count, splits, skip, withoutSli }),
      ...(code === Code.write && { block, splits, withoutSli }),
      ...(code === Code.locateBlock && { position }),
    });
  }

  repeat(times: number, code: Code, options?: Options): void {
    for (let issued = 0; issued < times; issued++) this.issue(code, options);
  }

  /** In as few channel programs as the tape marks allow, since each one costs an emulator milliseconds. */
  chain(times: number, code: Code): void {
    for (let issued = 0; issued < times; issued++) this.issue(code, { chained: issued > 0 });
  }

  write(record: Shape | typeof MARK, options?: Options): void {
    if (record === MARK) this.issue(Code.writeTapeMark, options);
    else this.issue(Code.write, { block: record, ...options });
  }

  /** Writes a first block and reads it, and then its like over it, as when a tape is labelled anew. */
  relabel(block: Shape): void {
    for (let pass = 0; pass < 2; pass++)
      for (const code of [Code.rewind, Code.write, Code.rewind, Code.read]) this.issue(code, { block, chained: true });
  }

  /** Writes blocks enough to pass the marker of a short tape at any density. */
  crossMarker(): void {
    const blocks = Math.ceil(this.rulebook.shortTapeBytes / FILLER_BYTES) + 1;
    this.repeat(blocks, Code.write, { block: { lengthBytes: FILLER_BYTES } });
  }

  /** By spacing, which leaves no data in an emulator's buffer. */
  spaceTo(head: number): void {
    const distance = head - this.tape.head;
    this.chain(Math.abs(distance), distance > 0 ? Code.forwardSpaceBlock : Code.backspaceBlock);
  }

  /** Shows where the head is, by reading as far as the nearest block: one tape mark is like another. */
  look(): void {
    const { head, records } = this.tape;
    const ahead = records.slice(head).findIndex((record) => record !== MARK);
    if (ahead >= 0) this.repeat(ahead + 1, Code.read);
    else this.repeat(head - records.slice(0, head).findLastIndex((record) => record !== MARK), Code.readBackward);
  }

  /** Shows where the head is, and then the last records: the new ones, and what they must have left alone. */
  review(backward: Code): void {
    this.issue(Code.readBlockId);
    this.chain(this.tape.records.length - this.tape.head, Code.read);
    this.chain(Math.min(this.tape.head, 3), backward);
    if (backward !== Code.readBackward || this.tape.records.length === 0) this.look();
  }

  /** Shows where the head is, and then all that the tape holds. */
  verify(): void {
    this.look();
    this.issue(Code.rewind);
    this.repeat(this.tape.records.length, Code.read, { chained: true });
  }
}
