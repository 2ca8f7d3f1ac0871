import { Blocker } from '../../records/blocker';
import { Halt } from '../halt';
import { fileLabels } from './file-labels';
import { positionForLabeledOutput, positionForUnlabeledOutput, type Sequence } from './output-positioning';
import type { Program } from './program';
import { descriptorOf, settleFormat } from './record-format';
import { type Dtf, TapeFile } from './tape-file';
import { toAscii } from './translation';

/** Consecutive output. */
export class OutputFile extends TapeFile {
  readonly format = settleFormat(this);
  private readonly blocker = new Blocker(this.format);
  /** Absent on unlabeled tape. */
  private sequence: Sequence | undefined;

  static async open(program: Program, dtf: Dtf, parameters = program.file(dtf.name)): Promise<OutputFile> {
    const file = new OutputFile('output', program, dtf, parameters);
    await file.beginVolume();
    return file;
  }

  /** Takes a record in EBCDIC, without a descriptor. */
  async put(record: Uint8Array): Promise<void> {
    const { type, recordLength, ascii } = this.format;
    const length = record.length + descriptorOf(type);
    if (type === 'F' ? length !== recordLength : length > recordLength) {
      throw this.error('RECL', `it is ${recordLength}, and the program's record needs ${length}`);
    }
    for (const block of this.blocker.add(ascii ? toAscii(record) : record)) await this.writeBlock(block);
  }

  async writeBlock(block: Uint8Array): Promise<void> {
    if (!(await this.write(block))) return;
    await this.endSection('EOV');
    await this.leaveVolume();
    const { serials } = this.reel;
    if (serials.length > 0 && this.volume >= serials.length) {
      await this.system.offer(new Halt(`${this.label} needs a volume that REEL does not name`, 'continue'));
    }
    await this.beginVolume();
  }

  /** A last, short block may pass the marker: there is room beyond it, and nothing would go on another volume. */
  async close(): Promise<void> {
    for (const block of this.blocker.flush()) await this.write(block);
    await this.endSection('EOF');
    await this.drive.control('write tape mark');
    // Back over the second tape mark, so that with END-LEAVE the tape stands where another file would begin.
    await this.drive.control('backspace block');
    await this.dispose();
  }

  private write(block: Uint8Array): Promise<boolean> {
    this.blocks++;
    return this.drive.write(block);
  }

  private async beginVolume(): Promise<void> {
    if (this.reel.labels === 'NL') return this.openVolume(() => positionForUnlabeledOutput(this));
    const found = await this.openVolume(() => positionForLabeledOutput(this));
    const earlier = this.sequence;
    this.sequence = earlier ? { ...earlier, volumeSequence: earlier.volumeSequence + 1 } : found;
    await this.writeLabels('HDR', this.sequence);
  }

  private async endSection(trailer: 'EOF' | 'EOV'): Promise<void> {
    await this.drive.control('write tape mark');
    if (this.sequence) await this.writeLabels(trailer, this.sequence);
  }

  private async writeLabels(kind: 'HDR' | 'EOF' | 'EOV', sequence: Sequence): Promise<void> {
    for (const label of fileLabels(kind, this, sequence, this.format)) await this.drive.writeLabel(label);
    await this.drive.control('write tape mark');
  }
}
