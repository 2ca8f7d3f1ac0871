import { Entry } from '../s370/test-tape/layout';
import type { Itinerary, Preface } from './itinerary';
import { decodeNote } from './notes';

/** What one errand brought, as the log has it. */
export interface LoggedAnswer {
  readonly stored: readonly Buffer[];
  readonly answer: Buffer;
}

/** A note, and the answers that follow it. */
interface Chapter {
  readonly note: Buffer;
  readonly answers: LoggedAnswer[];
}

/** What a test tape wrote. */
export class Log {
  readonly preface: Preface;
  /** Whether the tape ran to its end. */
  readonly whole: boolean;
  private readonly chapters: readonly Chapter[];

  constructor(stream: Buffer) {
    const { chapters, whole } = chaptersOf(stream);
    const [first, ...others] = chapters;
    if (!first) throw new Error('it stops before it says what was tested');
    this.preface = decodeNote(first.note) as Preface;
    this.chapters = others;
    this.whole = whole;
  }

  /** The scenario that was running, or about to, when a log that is not whole stopped. */
  get stoppedAt(): string | undefined {
    return this.whole ? undefined : this.preface.scenarios[Math.max(0, this.chapters.length - 1)];
  }

  get firstAnswer(): LoggedAnswer | undefined {
    return this.chapters[0]?.answers[0];
  }

  /** Nothing if the log stops before the scenario at this place in the preface. */
  chapter(index: number): { itinerary: Itinerary; answers: readonly LoggedAnswer[]; whole: boolean } | undefined {
    const chapter = this.chapters[index];
    const whole = this.whole || index < this.chapters.length - 1;
    return chapter && { itinerary: decodeNote(chapter.note) as Itinerary, answers: chapter.answers, whole };
  }
}

function chaptersOf(stream: Buffer): { chapters: Chapter[]; whole: boolean } {
  const chapters: Chapter[] = [];
  let pieces: Buffer[] = [];
  let stored: Buffer[] = [];
  for (const entry of entriesOf(stream)) {
    if (entry[0] === Entry.end) return { chapters, whole: true };
    if (entry[0] === Entry.stored) stored.push(entry);
    else if (entry[0] === Entry.answer) {
      chapters.at(-1)?.answers.push({ stored, answer: entry });
      stored = [];
    } else if (entry[0] === Entry.note) {
      pieces.push(entry.subarray(8));
      if (entry[4]) continue;
      chapters.push({ note: Buffer.concat(pieces), answers: [] });
      pieces = [];
    } else throw new Error(`it is damaged: it has an entry of the unknown kind ${entry[0]}`);
  }
  return { chapters, whole: false };
}

function* entriesOf(stream: Buffer): Generator<Buffer> {
  for (let start = 0; start + 4 <= stream.length;) {
    const end = start + stream.readUIntBE(start + 1, 3);
    if (end < start + 4) throw new Error('it is damaged: it has an entry of no length');
    if (end > stream.length) return;
    yield stream.subarray(start, end);
    start = end;
  }
}
