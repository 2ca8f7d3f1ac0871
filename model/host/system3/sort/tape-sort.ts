import { InputFile } from '../data-management/input-file';
import { OutputFile } from '../data-management/output-file';
import type { Program } from '../data-management/program';
import { Halt } from '../halt';
import { mergeStrings, type Source } from './merge';
import { shareUnit, type SortFiles, sortFilesOf } from './sort-files';
import { checkSpecification, type SortSpecification } from './specification';
import { WorkFile } from './work-file';
import { WorkRecords } from './work-records';

/** All that a restart needs, besides the work tapes. */
export interface Checkpoint {
  readonly read: number;
  readonly selected: number;
  /** For each work file, the length in records of each sorted string on it. */
  readonly strings: readonly (readonly number[])[];
}

export interface SortOptions {
  /** Main storage for records, which decides how long the first strings are. */
  readonly storageBytes: number;
  readonly onCheckpoint?: (checkpoint: Checkpoint) => void;
  readonly restartFrom?: Checkpoint;
}

type Records = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

const WORK_BLOCK_BYTES = 2048;

/**
 * Sorted strings are dealt in turn to all work files but the last, merged onto the last, and dealt out again, until one
 * merge can make the output. A pass never writes on a tape that it reads, so a restart can repeat it.
 */
export class TapeSort {
  private readonly files: SortFiles;
  private readonly records: WorkRecords;
  private readonly work: readonly WorkFile[];

  constructor(
    private readonly program: Program,
    private readonly specification: SortSpecification,
    private readonly options: SortOptions,
  ) {
    this.files = sortFilesOf(program, specification);
    this.records = new WorkRecords(specification);
    const recordLength = this.records.length;
    const blockLength = recordLength * Math.ceil(WORK_BLOCK_BYTES / recordLength);
    this.work = this.files.work.map(
      (file) => new WorkFile(program, { name: file.NAME, recordLength, blockLength }, file),
    );
  }

  async run(): Promise<void> {
    let state = this.options.restartFrom ?? (await this.readInput());
    for (;;) {
      if (this.specification.checkpoint) this.options.onCheckpoint?.(state);
      if (this.isLastPass(state)) return this.writeOutput(state);
      const targets = state.strings.at(-1)?.length ? this.work.slice(0, -1) : this.work.slice(-1);
      state = { ...state, strings: await this.deal(this.merged(state), targets) };
    }
  }

  private async readInput(): Promise<Checkpoint> {
    const input = await InputFile.open(this.program, { name: this.files.input.NAME });
    if (!input.format.recordLength) throw input.error('RECL', 'the sort needs it where there is no label 2');
    checkSpecification(this.specification, input.format.recordLength);
    const counts = { read: 0, selected: 0 };
    const strings = await this.deal(this.sortedInStorage(input, counts), this.work.slice(0, -1));
    // The input reel must be off its unit before another file is written there.
    const shared = [...this.files.work, this.files.output].some(({ UNIT }) => UNIT.includes(input.drive.unit));
    await input.close();
    if (shared) {
      this.program.unloadAtEnd.delete(input.drive.unit);
      await input.drive.control('rewind unload');
    }
    return { ...counts, strings };
  }

  private async *sortedInStorage(
    input: InputFile,
    counts: { read: number; selected: number },
  ): AsyncGenerator<Records> {
    const held: Uint8Array[] = [];
    for (let record = await input.get(); record; record = await input.get()) {
      counts.read++;
      const selected = this.records.select(record);
      if (!selected) continue;
      counts.selected++;
      const full = (held.push(selected) + 1) * selected.length > this.options.storageBytes;
      if (full) yield held.splice(0).sort(this.records.compare);
    }
    if (held.length > 0) yield held.sort(this.records.compare);
  }

  private async deal(strings: AsyncIterable<Records>, targets: readonly WorkFile[]): Promise<number[][]> {
    const written = new Map<WorkFile, { file: OutputFile; lengths: number[] }>();
    let turn = 0;
    for await (const records of strings) {
      const target = targets[turn++ % targets.length] as WorkFile;
      const { file, lengths } = written.get(target) ?? { file: await target.write(), lengths: [] };
      let length = 0;
      for await (const record of records) {
        await file.put(record);
        length++;
      }
      lengths.push(length);
      written.set(target, { file, lengths });
    }
    for (const { file } of written.values()) await file.close();
    return this.work.map((work) => written.get(work)?.lengths ?? []);
  }

  /** The first strings of the work files as one, then the second strings, and so on. */
  private async *merged({ strings }: Checkpoint): AsyncGenerator<Records> {
    const sources: Source[] = [];
    for (const [index, work] of this.work.entries()) {
      if (strings[index]?.length) sources.push({ file: await work.read(), strings: strings[index] });
    }
    const count = sources[0]?.strings.length ?? 0;
    for (let index = 0; index < count; index++) yield mergeStrings(sources, index, this.records.compare);
    for (const { file } of sources) {
      if (await file.get()) throw new Halt(`${file.dtf.name} holds more records than were written on it`);
      await file.close();
    }
  }

  private isLastPass({ strings }: Checkpoint): boolean {
    return this.work.every(
      ({ parameters }, index) => (strings[index]?.length ?? 0) <= (shareUnit(parameters, this.files.output) ? 0 : 1),
    );
  }

  private async writeOutput(state: Checkpoint): Promise<void> {
    const { records, program } = this;
    const output = await OutputFile.open(program, { name: this.files.output.NAME, recordLength: records.outputLength });
    let previous: Uint8Array | undefined;
    let written = 0;
    for await (const string of this.merged(state)) {
      for await (const record of string) {
        written++;
        if (previous && records.compare(previous, record) > 0) throw new Halt(`record ${written} is out of sequence`);
        await output.put(records.toOutput(record));
        previous = record;
      }
    }
    // The counts are compared before the close, so that an output file that has lost records gets no trailer label.
    if (written !== state.selected) throw new Halt(`${state.selected} records were selected, but ${written} written`);
    await output.close();
    program.system.print(`${state.read} RECORDS READ, ${state.selected} SELECTED, ${written} WRITTEN`);
  }
}
