import type { Dtf } from '../../model/host/system3/data-management/tape-file';
import type { Traits } from '../../model/host/system3/data-management/program';
import { type Answer, Halt } from '../../model/host/system3/halt';
import type { Installation } from '../../model/host/system3/installation';
import { type JobStep, readJob } from '../../model/host/system3/ocl/job';
import { System3 } from '../../model/host/system3/system';
import type { TapeRecord } from '../../model/media/medium';
import type { TapeWorld } from '../support/world';
import { Mismatch } from '../support/mismatch';
import { parseReel } from './layout';

interface PlannedAnswer extends Answer {
  /** What the operator does first. */
  readonly after?: () => Promise<void>;
}

/** The System/3 of one scenario, with its card reader, printer and operator. */
export class Computer {
  installation: Installation = { model: '15', tracks: [], dateFormat: 'mmddyy', date: new Date('1976-03-01') };
  traits: Traits = {};
  description: Omit<Dtf, 'name'> = {};
  /** In the order that halts will get them. With none left, the operator cancels. */
  readonly answers: PlannedAnswer[] = [];
  /** For every halt that offers its option. Such halts need no mention. */
  standingAnswer: PlannedAnswer | undefined;
  /** The halts that no step has mentioned yet. */
  readonly halts: Halt[] = [];
  printed: string[] = [];
  recordsRead: TapeRecord[] = [];
  private started: System3 | undefined;
  private deck: string[] = [];
  private hasRun = false;
  private deckIsRead = false;
  private refused: Halt | undefined;

  get system(): System3 {
    if (!this.started) throw new Error('no step before this one has set up a System/3');
    return this.started;
  }

  start(world: TapeWorld, changes: Partial<Installation>): Promise<void> {
    this.installation = { ...this.installation, ...changes };
    return this.catchHalt(() => {
      const print = (line: string): void => void this.printed.push(line);
      this.started = new System3(this.installation, {
        port: world.port(),
        print,
        operator: (halt) => this.answer(halt),
      });
    });
  }

  /** Cards add to the deck until it has been read. It then serves each later job, until a step gives new cards. */
  addCards(text: string): void {
    if (this.deckIsRead) this.deck = [];
    this.deckIsRead = false;
    this.deck.push(text);
  }

  /** A deck of FILE statements alone gets its RUN. */
  readJob(source?: 'procedure'): Promise<JobStep[]> {
    this.deckIsRead = true;
    const run = this.deck.every((text) => /^\/\/ FILE [^\n]*$/.test(text)) ? ['// RUN'] : [];
    return readJob(this.system, [...this.deck, ...run].join('\n'), source);
  }

  /** Runs host software up to its end or its cancellation, once no halt of what came before is unmentioned. */
  act(action: () => unknown): Promise<void> {
    this.hasRun = true;
    return this.catchHalt(action);
  }

  /** For a check that would hold of a system that has done nothing. */
  requireRun(): void {
    if (!this.hasRun) throw new Error('no step before this one has run a job or a utility');
  }

  requireDeckRead(): void {
    if (this.deck.length > 0 && !this.deckIsRead) throw new Error('no step has had the statements read');
  }

  private async catchHalt(action: () => unknown): Promise<void> {
    this.refuseHalts();
    [this.printed, this.recordsRead] = [[], []];
    try {
      await action();
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      if (error !== this.refused) this.halts.push(error);
    }
  }

  refuseHalts(): void {
    const [halt] = this.halts;
    if (halt) throw new Mismatch('the system halted', { expected: 'no halt', actual: halt.message });
  }

  finish(): void {
    this.refuseHalts();
  }

  private async answer(halt: Halt): Promise<Answer> {
    const standing = this.standingAnswer?.option === halt.option ? this.standingAnswer : undefined;
    if (!standing) this.halts.push(halt);
    this.refused = halt;
    const answer = standing ?? this.answers.shift() ?? { option: 'cancel' };
    await answer.after?.();
    return answer;
  }
}

export async function mount(world: TapeWorld, number: number, reel: string): Promise<void> {
  await world.ask('mount', { unit: number - 1, medium: parseReel(reel, world.blocks) }, `mount on T${number}`);
}
