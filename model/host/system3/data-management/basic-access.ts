import { SHORTEST_BLOCK_BYTES } from '../../records/format';
import { READ_BACKWARD } from '../../recovery/commands';
import { Halt } from '../halt';
import type { Control } from '../tape-drive';
import { InputFile } from './input-file';
import { OutputFile } from './output-file';

/** The block that was read, if any was. */
type Result = Uint8Array | undefined;

const BLOCKS_PASSED: Partial<Record<Control, number>> = { 'forward space block': 1, 'backspace block': -1 };

/** The READ, WRITE, control and WAIT macros: blocks as they are on tape, and operations that the program waits for. */
export class BasicAccess {
  private operation: Promise<Result> = Promise.resolve(undefined);

  constructor(private readonly file: InputFile | OutputFile) {}

  read(direction: 'forward' | 'backward'): void {
    this.start(async (file) => {
      if (!(file instanceof InputFile)) throw new Halt(`${file.dtf.name} is not an input file`);
      if (direction === 'forward') return file.readBlock();
      file.requireOperation('read backward');
      const block = await file.drive.read(file.format.blockLength, READ_BACKWARD);
      if (block) file.blocks--;
      return block;
    });
  }

  write(block: Uint8Array): void {
    this.start(async (file) => {
      if (!(file instanceof OutputFile)) throw new Halt(`${file.dtf.name} is not an output file`);
      if (block.length < SHORTEST_BLOCK_BYTES || block.length > file.format.blockLength) {
        throw file.error('BLKL', `a block has ${SHORTEST_BLOCK_BYTES} to ${file.format.blockLength} bytes`);
      }
      await file.writeBlock(block);
      return undefined;
    });
  }

  /** The block count follows the spacing of blocks. A program that moves any further answers for it itself. */
  control(name: Control): void {
    this.start(async (file) => {
      file.requireOperation(name);
      const metTapeMark = await file.drive.control(name);
      if (!metTapeMark) file.blocks += BLOCKS_PASSED[name] ?? 0;
      return undefined;
    });
  }

  /** Until every operation that was started has ended. It gives the result of the last, or the halt of any. */
  wait(): Promise<Result> {
    return this.operation;
  }

  private start(operation: (file: InputFile | OutputFile) => Promise<Result>): void {
    this.operation = this.operation.then(() => operation(this.file));
    // A halt is for `wait` to report.
    this.operation.catch(() => undefined);
  }
}
