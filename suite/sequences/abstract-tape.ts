import { MARK } from './sequence';

export type Direction = 1 | -1;

/**
 * All that the manuals promise of a tape: a list of records, and a head in one of the gaps. Whatever lies beyond the
 * last record is undefined, so a write cuts the list short, and nothing may go forward from its end.
 */
export class AbstractTape<Block> {
  /** How many records lie between load point and the head. */
  head = 0;
  /** Backing over the first record stops short of load point, and Erase Gap leaves it. */
  atLoadPoint = true;

  constructor(readonly records: (Block | typeof MARK)[]) {}

  /** The record that a move in this direction would meet. */
  next(direction: Direction): Block | typeof MARK | undefined {
    return this.records[direction > 0 ? this.head : this.head - 1];
  }

  /** Where passing the nearest tape mark in this direction would leave the head. */
  beyondMark(direction: Direction): number | undefined {
    const { records, head } = this;
    const mark = direction > 0 ? records.indexOf(MARK, head) : records.slice(0, head).lastIndexOf(MARK);
    if (mark < 0) return undefined;
    return direction > 0 ? mark + 1 : mark;
  }

  moveTo(head: number): void {
    this.head = head;
    this.atLoadPoint = false;
  }

  rewind(): void {
    this.head = 0;
    this.atLoadPoint = true;
  }

  /** With nothing to write, it erases. */
  write(...written: readonly (Block | typeof MARK)[]): void {
    this.records.splice(this.head, Infinity, ...written);
    this.moveTo(this.records.length);
  }
}
