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

  /**
   * Spacing over a block changes the file's block count. Spacing a file or rewinding does not, so the trailer check
   * may fail.
   */
  control(name: Control): void {
    this.start(async (file) => {
      file.requireOperation(name);
      const metTapeMark = await file.drive.control(name);
      if (!metTapeMark) file.blocks += BLOCKS_PASSED[name] ?? 0;
      return undefined;
    });
  }

  /** The WAIT macro waits for every operation that was started. It gives the result of the last, or the halt of any. */
  wait(): Promise<Result> {
    return this.operation;
  }

  private start(operation: (file: InputFile | OutputFile) => Promise<Result>): void {
    this.operation = this.operation.then(() => operation(this.file));
    // `wait` reports any halt. Until it is called, Node must not take the rejection for unhandled.
    this.operation.catch(() => undefined);
  }
}
