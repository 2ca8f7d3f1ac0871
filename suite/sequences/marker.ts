import type { Rules } from './rules';
import { Code, MARK, type Shape } from './sequence';
import type { Check, CommandStep } from './step';
import { sum } from './transfers';

/** A block no longer than this ends well before any two records that it replaces. */
const SMALL_BLOCK_BYTES = 80;

interface Written {
  readonly record: Shape | typeof MARK;
  readonly unitException: boolean;
}

/**
 * Where the end-of-tape marker of a unit's short tapes lies among the records depends on the density. So it is learnt
 * from the device, which is then held to its own word. That changes what is checked, and never what is asked.
 */
export class Marker {
  /** The records from load point on. */
  private written: Written[] = [];
  private erased = false;
  /** Records that have reached the marker, with no erased tape among them. */
  private reaching: readonly Written[] | undefined;

  constructor(private readonly rules: Rules) {}

  newTape(): void {
    this.written = [];
    this.erased = false;
  }

  /** What the earlier answers settle about this write-type command's unit exception. */
  checks(step: CommandStep): Check[] {
    const { move, nearMarker: head, record } = step;
    if (head === undefined) return [];
    const { beyondMarker, eraseBeyondMarker, beforeMarker } = this.rules;
    const check = { of: 'status', condition: 'unit exception' } as const;
    const beyond = move.code === Code.eraseGap ? eraseBeyondMarker : beyondMarker;
    if (this.passesMarker(this.written.slice(0, head)))
      return beyond ? [{ ...check, presented: true, requirement: beyond }] : [];

    const [replaced, next] = this.written.slice(head);
    if (!replaced || !next || replaced.unitException || next.unitException || !record || record === MARK) return [];
    const fits = record.lengthBytes <= Math.max(SMALL_BLOCK_BYTES, bytesOf([replaced]));
    return fits ? [{ ...check, presented: false, requirement: beforeMarker }] : [];
  }

  learn({ move, nearMarker: head, record }: CommandStep, unitException: boolean): void {
    if (head === undefined) return;
    this.written = this.written.slice(0, head);
    if (move.code === Code.eraseGap) this.erased = true;
    else this.written.push({ record: record ?? MARK, unitException });
    if (unitException && !this.erased) this.reaching ??= [...this.written];
  }

  private passesMarker(records: readonly Written[]): boolean {
    const { reaching } = this;
    if (records.some(({ unitException }) => unitException)) return true;
    if (!reaching) return false;
    const marksIn = (some: readonly Written[]): number => some.filter(({ record }) => record === MARK).length;
    // An image may pack uniform data into next to no room.
    const solid = records.filter(({ record }) => record === MARK || !record.lookalike);
    return (
      solid.length >= reaching.length && marksIn(solid) >= marksIn(reaching) && bytesOf(solid) >= bytesOf(reaching)
    );
  }
}

function bytesOf(records: readonly Written[]): number {
  return sum(records.map(({ record }) => (record === MARK ? 0 : record.lengthBytes)));
}
