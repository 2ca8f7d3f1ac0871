import { Halt } from '../halt';
import { unitName } from '../installation';
import type { System3 } from '../system';
import { cardsOf, Statement } from './cards';
import { type FileStatement, isDiskFile, readFileStatement } from './file-statement';
import { dates } from './values';
import { readVolStatement, type VolStatement } from './vol-statement';

export const TAPE_INITIALIZATION = '$TINIT';

/** The statements for one run of a program. */
export interface JobStep {
  /** Absent without a LOAD statement, as on the Card System. */
  program?: string;
  date: Date;
  readonly files: FileStatement[];
  diskFiles: number;
  /** The VOL statements, which only Tape Initialization takes. */
  readonly volumes: VolStatement[];
}

/** Reads a whole job, so that nothing runs unless all of it is in order. Nobody can correct a procedure on disk. */
export async function readJob(system: System3, text: string, source?: 'procedure'): Promise<JobStep[]> {
  const reader = new JobReader(system);
  const deck = cardsOf(text);
  for (let card = deck.shift(); card; card = deck.shift()) {
    const { line } = card;
    try {
      reader.accept(new Statement(card, deck));
    } catch (error) {
      if (!(error instanceof Halt)) throw error;
      reader.log(error.message);
      if (source) throw error;
      const { cards = '' } = await system.offer(new Halt(error.message, 'correct'));
      deck.unshift(...cardsOf(cards).map((corrected) => ({ ...corrected, line })));
    }
  }
  return reader.finish();
}

/** Keeps the statements in order: LOG, LOAD, DATE, FILE and RUN; then, for Tape Initialization, VOL and END. */
class JobReader {
  private readonly steps: JobStep[] = [];
  private systemDate: Date;
  private step: JobStep;
  private logging = true;
  /** Tape Initialization is running, and reading statements of its own. */
  private initializing = false;
  private last: Statement | undefined;

  constructor(private readonly system: System3) {
    this.systemDate = system.installation.date;
    this.step = emptyStep(this.systemDate);
  }

  log(line: string): void {
    if (this.logging) this.system.print(line);
  }

  accept(statement: Statement): void {
    const { verb, cards } = statement;
    for (const { text } of cards) this.log(text);
    if (!verb) throw statement.error('//', 'a statement begins with // and a blank, and a comment with *');
    if (verb === 'VOL') this.vol(statement);
    else if (verb === 'END') this.end(statement);
    else if (this.initializing) throw statement.error(verb, `${TAPE_INITIALIZATION} reads only VOL and END`);
    else if (verb === 'LOG') this.setLogging(statement);
    else if (verb === 'FILE') this.file(statement);
    else if (verb === 'RUN') this.run(statement);
    else if (this.system.model.cardSystem) throw statement.error(verb, 'the cards are LOG, FILE, RUN, VOL and END');
    else if (verb === 'LOAD') this.load(statement);
    else if (verb === 'DATE') this.date(statement);
    else throw statement.error(verb, 'the statements are LOG, LOAD, DATE, FILE, RUN, VOL and END');
    this.last = statement;
  }

  finish(): JobStep[] {
    if (this.last && (this.begun || this.initializing)) {
      throw this.last.error(this.initializing ? 'END' : 'RUN', 'it must follow this statement');
    }
    if (this.steps.length === 0) throw new Halt('the job runs no program');
    return this.steps;
  }

  private get hasFiles(): boolean {
    return this.step.files.length + this.step.diskFiles > 0;
  }

  private get begun(): boolean {
    return this.hasFiles || this.step.program !== undefined;
  }

  private setLogging(statement: Statement): void {
    const setting = statement.operands.toUpperCase();
    if (setting !== 'ON' && setting !== 'OFF') throw statement.error('LOG', 'it takes ON or OFF');
    if (this.hasFiles) throw statement.error('LOG', 'it comes before the FILE statements');
    this.logging = setting === 'ON';
  }

  private load(statement: Statement): void {
    const program = /^([A-Z$#@][A-Z$#@\d]*),[FR][12]$/.exec(statement.operands.toUpperCase())?.[1];
    if (!program) throw statement.error('LOAD', 'it takes a program name, a comma, and F1, R1, F2 or R2');
    if (this.begun) throw statement.error('LOAD', 'it is the first statement for a program');
    this.step.program = program;
  }

  private date(statement: Statement): void {
    const refuse = (rule: string): never => {
      throw statement.error('DATE', rule);
    };
    [this.step.date] = dates({ text: statement.operands, installation: this.system.installation, refuse });
    if (!this.begun) this.systemDate = this.step.date;
  }

  private file(statement: Statement): void {
    const { installation, model } = this.system;
    const { files, diskFiles, program } = this.step;
    if (program === TAPE_INITIALIZATION) throw statement.error('FILE', `${program} takes VOL statements instead`);
    const file = isDiskFile(statement) && !model.cardSystem ? undefined : readFileStatement(statement, installation);
    if (files.some(({ NAME }) => NAME === file?.NAME))
      throw statement.error('NAME', 'each file has one FILE statement');
    const labels = [...files, file].reduce((sum, each) => sum + (each?.REEL?.serials.length || 1), diskFiles);
    if (labels > model.mostLabels) {
      throw statement.error(
        'REEL',
        `the ${model.title} allows ${model.mostLabels} labels for all of a program's files`,
      );
    }
    if (file) files.push(file);
    else this.step.diskFiles++;
  }

  private run(statement: Statement): void {
    if (!this.begun) throw statement.error('RUN', 'a LOAD or FILE statement comes before it');
    if (this.step.program === TAPE_INITIALIZATION) this.initializing = true;
    else this.endStep();
  }

  private vol(statement: Statement): void {
    const { installation, model } = this.system;
    if (!this.initializing && (!model.cardSystem || this.hasFiles)) {
      throw statement.error('VOL', `it is read only by ${TAPE_INITIALIZATION}, once that is running`);
    }
    const volume = readVolStatement(statement, installation);
    if (this.step.volumes.some(({ UNIT }) => UNIT === volume.UNIT)) {
      throw statement.error('UNIT', `${unitName(volume.UNIT)} has a VOL statement already`);
    }
    this.step.volumes.push(volume);
    this.initializing = true;
  }

  private end(statement: Statement): void {
    if (this.step.volumes.length === 0) throw statement.error('END', 'a VOL statement comes before it');
    this.initializing = false;
    this.endStep();
  }

  private endStep(): void {
    this.steps.push(this.step);
    this.step = emptyStep(this.systemDate);
  }
}

function emptyStep(date: Date): JobStep {
  return { date, files: [], diskFiles: 0, volumes: [] };
}
