import type { Standard } from '../../labels/layouts';
import { Halt } from '../halt';
import type { FileStatement, Reel } from '../ocl/file-statement';
import type { Access } from '../products';
import type { System3 } from '../system';
import type { Control, TapeDrive } from '../tape-drive';
import type { Program } from './program';

/** A program's own description of a file. What it leaves out comes from the FILE statement, or else from label 2. */
export interface Dtf {
  readonly name: string;
  /** As RECFM has it; or VS, for the spanned records of FORTRAN. */
  readonly format?: string;
  readonly blockLength?: number;
  /** As the program sees a record: without a descriptor. */
  readonly recordLength?: number;
  /** The block prefix of an ASCII file. */
  readonly bufferOffset?: number;
  /** RPG II is to include the ASCII routines. */
  readonly ascii?: boolean;
  readonly buffers?: number;
  /** What to do at close, unless END says otherwise. */
  readonly end?: 'LEAVE' | 'UNLOAD' | 'REWIND';
}

const ANY_LABELED_REEL: Reel = { labels: 'standard', serials: [], volumes: 1 };
const MOST_VOLUMES = { unlabeledInput: 99, labeledOutput: 255, namedOutput: 40 };

/** What input and output files share: the checks of open, the succession of volumes, and END. */
export abstract class TapeFile {
  readonly system: System3;
  readonly reel: Reel;
  readonly standard: Standard;
  /** The unit that has the current volume. */
  drive: TapeDrive;
  /** The current volume's place in the file, from 0. */
  volume = 0;
  /** The data blocks between the header labels and where the tape stands. */
  blocks = 0;

  protected constructor(
    readonly access: Access,
    readonly program: Program,
    readonly dtf: Dtf,
    readonly parameters: FileStatement,
  ) {
    this.system = program.system;
    this.reel = parameters.REEL ?? ANY_LABELED_REEL;
    this.standard = parameters.ASCII === 'YES' ? 'ANSI' : 'IBM';
    this.drive = this.driveFor(0);
    this.checkSupport();
    program.noteOpen(parameters);
  }

  /** The name in the header label. */
  get label(): string {
    return this.parameters.LABEL ?? this.parameters.NAME;
  }

  /** SEQNUM has to do with the first volume only; a file goes on at the start of the next. */
  get place(): number | 'X' | undefined {
    return this.volume === 0 ? this.parameters.SEQNUM : undefined;
  }

  error(keyword: string, rule: string): Halt {
    return this.parameters.statement.error(keyword, rule);
  }

  requireOperation(operation: Control | 'read backward'): void {
    const { product, productName } = this.program;
    if (!product.operations.includes(operation)) throw new Halt(`a ${productName} program cannot ${operation}`);
  }

  /** Runs `position`, and again on another reel for as long as it halts and the operator retries. */
  protected openVolume<Result>(position: () => Promise<Result>): Promise<Result> {
    return this.system.retrying(async () => {
      this.drive = this.driveFor(this.volume);
      this.blocks = 0;
      await this.drive.requireReady(this.access);
      return position();
    });
  }

  protected async leaveVolume(): Promise<void> {
    await this.drive.control('rewind unload');
    this.checkVolumes(++this.volume + 1);
  }

  protected async dispose(): Promise<void> {
    const end = this.parameters.END ?? this.dtf.end ?? 'REWIND';
    if (end === 'REWIND') await this.drive.control('rewind');
    if (end === 'UNLOAD') this.program.unloadAtEnd.add(this.drive.unit);
    this.program.noteClosed(this.parameters);
  }

  private driveFor(volume: number): TapeDrive {
    const { UNIT } = this.parameters;
    return this.system.drive(UNIT[volume % UNIT.length] ?? 0, this.parameters);
  }

  private checkSupport(): void {
    const { access, dtf, parameters, reel } = this;
    const { product, productName } = this.program;
    if (access === 'input' && !parameters.REEL) throw this.error('REEL', 'an input file needs it');
    if (access === 'output' && (reel.labels === 'NS' || reel.labels === 'BLP')) {
      throw this.error('REEL', `${reel.labels} is for input only`);
    }
    if (access === 'output' && reel.serials.length > MOST_VOLUMES.namedOutput) {
      throw this.error('REEL', `an output file may name ${MOST_VOLUMES.namedOutput} volumes`);
    }
    this.checkVolumes(Math.max(reel.volumes, parameters.UNIT.length));

    if (!product.sevenTrack && parameters.UNIT.some((unit) => this.system.installation.tracks[unit] === 7)) {
      throw this.error('UNIT', `${productName} does not support seven-track tape`);
    }
    if (parameters.ASCII === 'YES' && !(product.ascii === 'if described' ? dtf.ascii : product.ascii)) {
      throw this.error('ASCII', `this ${productName} program has no ASCII routines`);
    }
    if ((dtf.buffers ?? 1) > product.mostBuffers) throw new Halt(`too many buffers for ${productName}`);
    if (dtf.end) this.requireOperation(dtf.end === 'UNLOAD' ? 'rewind unload' : 'rewind');
  }

  private checkVolumes(volumes: number): void {
    const { access, program } = this;
    if (volumes > 1 && !program.mayWait) {
      throw this.error('REEL', 'a program that uses BSCA or the SIOC cannot have a multivolume file');
    }
    const labeled = this.reel.labels === 'standard' || this.reel.labels === 'BLP';
    const systemLimits = labeled
      ? { input: this.system.model.mostLabels, output: MOST_VOLUMES.labeledOutput }
      : { input: MOST_VOLUMES.unlabeledInput, output: Infinity };
    const most = (program.product.mostVolumes ?? systemLimits)[access];
    if (volumes > most) throw this.error('REEL', `the ${program.productName} limit on ${access} volumes is ${most}`);
  }
}
