import { fieldOf, type Label, numberOf } from '../../labels/label';
import { LABEL_1, LABEL_2 } from '../../labels/layouts';
import { recordFormatOf } from '../../labels/record-format';
import { Deblocker } from '../../records/deblocker';
import { RecordError, type RecordFormat, SHORTEST_BLOCK_BYTES } from '../../records/format';
import { Halt } from '../halt';
import { techniqueOf } from '../recording';
import { positionForInput } from './input-positioning';
import { formatsDiffer, LabelGroup, nameIn } from './labeled-volume';
import type { Program } from './program';
import { descriptorOf, settleFormat } from './record-format';
import { type Dtf, TapeFile } from './tape-file';
import { toEbcdic } from './translation';

/** Consecutive input. */
export class InputFile extends TapeFile {
  /** `open` sets the format and the deblocker before it returns the file. */
  format!: RecordFormat;
  private deblocker!: Deblocker;
  private headers: LabelGroup | undefined;
  private readonly records: Uint8Array[] = [];
  private ended = false;

  static async open(program: Program, dtf: Dtf, parameters = program.file(dtf.name)): Promise<InputFile> {
    const file = new InputFile('input', program, dtf, parameters);
    await file.position();
    file.format = settleFormat(file, file.labeledFormat());
    file.deblocker = new Deblocker(file.format, (data, start, end) => file.records.push(data.subarray(start, end)));
    return file;
  }

  /** The next record, in EBCDIC and without its descriptor; nothing at the end of the file. */
  async get(): Promise<Uint8Array | undefined> {
    while (this.records.length === 0 && !this.ended) this.deblock(await this.readBlock());
    const record = this.records.shift();
    if (!record) return undefined;
    const { type, recordLength, ascii } = this.format;
    const length = record.length + descriptorOf(type);
    if (type !== 'F' && length > recordLength)
      throw this.error('RECL', `${this.where} has a record of ${length} bytes`);
    return ascii ? toEbcdic(record) : record;
  }

  /** The next block as it is on tape, from whichever volume has it; nothing at the end of the file. */
  async readBlock(): Promise<Uint8Array | undefined> {
    const longest = Math.max(this.format.blockLength, SHORTEST_BLOCK_BYTES);
    while (!this.ended) {
      const block = await this.drive.read(longest);
      if (!block) {
        await this.endVolume();
        continue;
      }
      this.blocks++;
      if (block.length > longest) throw this.error('BLKL', `${this.where} is longer than ${longest} bytes`);
      return block;
    }
    return undefined;
  }

  close(): Promise<void> {
    return this.dispose();
  }

  private get where(): string {
    return `block ${this.blocks} on ${this.drive.name}`;
  }

  private deblock(block: Uint8Array | undefined): void {
    try {
      if (block) this.deblocker.add(block);
      else this.deblocker.end();
    } catch (error) {
      throw error instanceof RecordError ? new Halt(`${this.where}: ${error.message}`) : error;
    }
  }

  private async position(): Promise<void> {
    this.headers = await this.openVolume(() => positionForInput(this, this.headers));
  }

  private labeledFormat(): RecordFormat | undefined {
    const label = this.headers?.find('HDR2');
    if (!label) return undefined;
    const format = recordFormatOf(label);
    if (!format) throw new Halt(`HDR2 on ${this.drive.name} gives no record format`);
    const [written, asked] = [fieldOf(label, LABEL_2, 'technique'), techniqueOf(this.parameters)];
    if (this.drive.sevenTrack && written !== asked) {
      throw new Halt(`HDR2 on ${this.drive.name} gives the recording technique "${written}", not "${asked}"`);
    }
    return format;
  }

  /** Only a trailer label says whether the file goes on. Without one, REEL has the number of volumes. */
  private async endVolume(): Promise<void> {
    const moreVolumes = this.volume + 1 < this.reel.volumes;
    const goesOn = this.headers ? (await this.checkTrailers(this.headers)).id === 'EOV1' : moreVolumes;
    this.ended = !goesOn;
    if (!goesOn) return;
    if (!moreVolumes) throw this.error('REEL', `${this.label} goes on to a volume that is not named`);
    await this.leaveVolume();
    await this.position();
  }

  private async checkTrailers(headers: LabelGroup): Promise<Label> {
    const { drive, blocks } = this;
    const trailers = await LabelGroup.read(drive);
    const trailer = trailers.find('EOF1', 'EOV1');
    if (!trailer) throw new Halt(`${drive.name} has no trailer label after ${this.label}`);
    const doubt = (problem: string): Promise<unknown> =>
      this.system.offer(new Halt(`the trailer on ${drive.name} ${problem}`, 'continue'));

    if (nameIn(trailer) !== this.label) await doubt(`is that of ${nameIn(trailer)}, not ${this.label}`);
    // The count wraps. Later systems keep its millions in bytes that System/3 does not use (Appendix A).
    if (numberOf(trailer, LABEL_1, 'blockCount') !== blocks % 1e6) {
      await doubt(`counts ${fieldOf(trailer, LABEL_1, 'blockCount')} blocks, not ${blocks}`);
    }
    if (formatsDiffer(headers.find('HDR2'), trailers.find('EOF2', 'EOV2'))) {
      await doubt('gives another record format than the header');
    }
    return trailer;
  }
}
