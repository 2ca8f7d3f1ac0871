import type { Rulebook } from './rules';
import { Code, MARK, type Shape } from './sequence';
import type { Check, CommandStep } from './step';
import { sum } from './transfers';

/** A block no longer than this ends well before any two records that it replaces. */
const SMALL_BLOCK_BYTES = 80;
/** At any density this is more tape than a drive loses by going back and writing again. */
const SLACK_BYTES = 16_000;

type TapeRecord = Shape | typeof MARK;

interface Written {
  readonly record: TapeRecord;
  /** Absent where the device's answer was neither judged nor to be believed. */
  readonly warned?: boolean;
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
  private reaching: readonly TapeRecord[] | undefined;
  /** The most data that a tape has taken without a warning. */
  private clearBytes = 0;

  constructor(private readonly rulebook: Rulebook) {}

  newTape(): void {
    this.written = [];
    this.erased = false;
  }

  /** What the earlier answers settle about this write-type command's unit exception. */
  checks(step: CommandStep): Check[] {
    const { beyondMarker, eraseBeyondMarker, beforeMarker } = this.rulebook.rules;
    const presented = this.warningIsDue(step);
    const beyond = step.move.code === Code.eraseGap ? eraseBeyondMarker : beyondMarker;
    const requirement = presented ? beyond : beforeMarker;
    if (presented === undefined || !requirement) return [];
    return [{ of: 'status', condition: 'unit exception', presented, requirement }];
  }

  learn(step: CommandStep, unitException: boolean): void {
    const { move, nearMarker: head, record = MARK } = step;
    if (head === undefined) return;
    const due = this.warningIsDue(step);
    this.written = this.written.slice(0, head);
    if (move.code === Code.eraseGap) return void (this.erased = true);

    const records = [...recordsOf(this.written), record];
    // A false warning that nothing could judge must not become the ground of later checks: a sound drive would fail them.
    const doubtful = unitException && solidBytesOf(records) <= this.clearBytes + SLACK_BYTES;
    const warned = due ?? (doubtful ? undefined : unitException);
    this.written.push({ record, warned });
    if (warned && !this.erased) this.reaching ??= records;
    if (warned === false) this.clearBytes = Math.max(this.clearBytes, solidBytesOf(records));
  }

  /** Nothing, if either answer could be right. */
  private warningIsDue({ nearMarker: head, record }: CommandStep): boolean | undefined {
    if (head === undefined) return undefined;
    if (this.passesMarker(this.written.slice(0, head))) return true;

    const [replaced, next] = this.written.slice(head);
    if (replaced?.warned !== false || !record || record === MARK) return undefined;
    const room = solidBytesOf([replaced.record]);
    const mostBytes = next?.warned === false ? Math.max(SMALL_BLOCK_BYTES, room) : room - SLACK_BYTES;
    return record.lengthBytes <= mostBytes ? false : undefined;
  }

  private passesMarker(behind: readonly Written[]): boolean {
    const [{ reaching }, solid] = [this, recordsOf(behind).filter(isSolid)];
    if (behind.some(({ warned }) => warned) || solidBytesOf(solid) > this.rulebook.shortTapeBytes) return true;
    if (!reaching) return false;
    return (
      solid.length >= reaching.length && marksIn(solid) >= marksIn(reaching) && bytesOf(solid) >= bytesOf(reaching)
    );
  }
}

function recordsOf(written: readonly Written[]): TapeRecord[] {
  return written.map(({ record }) => record);
}

/** An image may pack uniform data into next to no room. */
function isSolid(record: TapeRecord): boolean {
  return record === MARK || !record.lookalike;
}

function marksIn(records: readonly TapeRecord[]): number {
  return records.filter((record) => record === MARK).length;
}

function bytesOf(records: readonly TapeRecord[]): number {
  return sum(records.map((record) => (record === MARK ? 0 : record.lengthBytes)));
}

function solidBytesOf(records: readonly TapeRecord[]): number {
  return bytesOf(records.filter(isSolid));
}
