/** A record's name. It is put into words only on demand, since a tape may hold tens of thousands. */
export type Named = () => string;

export const TAPE_MARK: Named = () => 'tape mark';

/** A command that ended without trouble. */
export interface Ending {
  readonly name: string;
  /** Unit exception. */
  readonly exception: boolean;
  /** Its data in a few words: `sent` is used if it is a write, and `stored` if it is a read. */
  readonly sent: Named;
  readonly stored?: Named;
}

/** A tape followed by dead reckoning. Once the position is lost, the rest stays as it was last known. */
export class Reckoning {
  head = 0;
  unknown: string | undefined;
  private contentsKnown = true;

  constructor(readonly records: Named[]) {}

  losePosition(why: string): void {
    this.unknown ??= why;
  }

  /** Unlike a lost position, lost contents are not known again after a rewind. */
  loseContents(why: string): void {
    this.losePosition(why);
    this.contentsKnown = false;
  }

  rewind(): void {
    if (!this.contentsKnown) return;
    this.head = 0;
    this.unknown = undefined;
  }

  /** Nothing beyond the place of a write can be relied on. */
  write(...written: readonly Named[]): void {
    if (this.unknown) return this.loseContents(this.unknown);
    this.records.splice(this.head, Infinity, ...written);
    this.head = this.records.length;
  }

  passRecord(direction: 1 | -1, { name, exception, stored }: Ending): void {
    if (this.unknown) return;
    const record = this.records[direction > 0 ? this.head : this.head - 1];
    if (!record) return this.losePosition(`${name} ended without unit check, though no record lay ahead of it`);
    if (exception !== (record === TAPE_MARK))
      return this.losePosition(`${name} should have met ${record()}, and the status says otherwise`);
    const brought = stored?.();
    if (brought?.startsWith('block ') && record().startsWith('block ') && brought !== record())
      return this.losePosition(`${name} should have met ${record()}, and brought ${brought}`);
    this.head += direction;
  }

  passFile(direction: 1 | -1, { name }: Ending): void {
    if (this.unknown) return;
    const { records, head } = this;
    const mark = direction > 0 ? records.indexOf(TAPE_MARK, head) : records.slice(0, head).lastIndexOf(TAPE_MARK);
    if (mark < 0) return this.losePosition(`${name} ended without unit check, though no tape mark lay ahead of it`);
    this.head = direction > 0 ? mark + 1 : mark;
  }
}

interface Motion {
  readonly writes?: boolean;
  move(tape: Reckoning, ending: Ending): void;
}

const elsewhere: Motion['move'] = (tape, { name }) => tape.losePosition(`no status says where ${name} left the tape`);
const unforeseeable: Motion = {
  writes: true,
  move: (tape, { name }) => tape.loseContents(`no status says what ${name} did to the tape`),
};

/** By command code. Any other command that has a name leaves the tape alone. */
export const MOTIONS: Readonly<Partial<Record<number | 'unknown', Motion>>> = {
  0x01: { writes: true, move: (tape, { sent }) => tape.write(sent) },
  0x02: { move: (tape, ending) => tape.passRecord(1, ending) },
  0x07: { move: (tape) => tape.rewind() },
  0x0c: { move: (tape, ending) => tape.passRecord(-1, ending) },
  0x0f: { writes: true, move: (tape) => tape.loseContents('the tape was unloaded') },
  0x12: unforeseeable,
  0x17: { writes: true, move: (tape) => tape.write() },
  0x1f: { writes: true, move: (tape) => tape.write(TAPE_MARK) },
  0x27: { move: (tape, ending) => tape.passRecord(-1, ending) },
  0x2f: { move: (tape, ending) => tape.passFile(-1, ending) },
  0x37: { move: (tape, ending) => tape.passRecord(1, ending) },
  0x3f: { move: (tape, ending) => tape.passFile(1, ending) },
  0x4f: { move: elsewhere },
  0x97: unforeseeable,
  unknown: unforeseeable,
};
