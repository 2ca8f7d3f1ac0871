import type { Dtf } from '../data-management/tape-file';
import { InputFile } from '../data-management/input-file';
import { OutputFile } from '../data-management/output-file';
import type { Program } from '../data-management/program';
import type { FileStatement } from '../ocl/file-statement';

/** How many tape marks belong to a file, counting the one that ends the file before it. */
const MARKS_BACK = { labeled: 4, unlabeled: 2 };

/** A file that the sort writes and reads many times over, always from the same place on its reel. */
export class WorkFile {
  /** Whether the file has been written or read, so that the tape stands at its end. */
  private passed = false;

  constructor(
    private readonly program: Program,
    private readonly dtf: Dtf,
    public parameters: FileStatement,
  ) {}

  async write(): Promise<OutputFile> {
    return OutputFile.open(this.program, this.dtf, await this.returnToStart());
  }

  async read(): Promise<InputFile> {
    return InputFile.open(this.program, this.dtf, await this.returnToStart());
  }

  /**
   * Open finds a file again by its number. A file with SEQNUM-X has none, so the tape is moved back to its start here.
   */
  private async returnToStart(): Promise<FileStatement> {
    const { UNIT, REEL, SEQNUM } = this.parameters;
    if (SEQNUM !== 'X') return this.parameters;
    const drive = this.program.system.drive(UNIT[0] ?? 0, this.parameters);
    if (this.passed) {
      await drive.control('backspace file', MARKS_BACK[REEL?.labels === 'NL' ? 'unlabeled' : 'labeled']);
      await drive.control('forward space file');
    } else {
      await this.program.system.retrying(() => drive.requireReady('output'));
      this.parameters = { ...this.parameters, END: 'LEAVE', SEQNUM: (await drive.isAtLoadPoint()) ? 1 : 'X' };
    }
    this.passed = true;
    return this.parameters;
  }
}
