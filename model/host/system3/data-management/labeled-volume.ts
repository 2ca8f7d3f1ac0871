import { DUMMY_HEADER, fieldOf, type Label, numberOf, readLabel } from '../../labels/label';
import { LABEL_1, LABEL_2, VOLUME_LABEL } from '../../labels/layouts';
import { Halt } from '../halt';
import type { TapeDrive } from '../tape-drive';

const NAME_CHARACTERS = 8;

/** The header or trailer labels between two tape marks. Volume labels belong to no file, and are left out. */
export class LabelGroup {
  constructor(readonly labels: readonly Label[]) {}

  static async read(drive: TapeDrive): Promise<LabelGroup> {
    const labels: Label[] = [];
    for (let block = await drive.readLabel(); block; block = await drive.readLabel()) {
      const label = readLabel(block);
      if (!label) throw new Halt(`${drive.name} has data where a label should be`);
      if (!/^(VOL|UVL)/.test(label.id)) labels.push(label);
    }
    return new LabelGroup(labels);
  }

  /** The HDR1 of zeros that Tape Initialization writes does not count as a file's header. */
  find(...ids: readonly string[]): Label | undefined {
    return this.labels.find(({ id, text }) => ids.includes(id) && text !== DUMMY_HEADER);
  }
}

/** Rewinds and reads the first record, which tells a labeled volume from any other. */
export async function readVolumeLabel(drive: TapeDrive): Promise<Label | undefined> {
  await drive.control('rewind');
  const first = await drive.probeForLabel();
  const label = first && readLabel(first);
  if (label?.id !== 'VOL1') return undefined;
  drive.serial = fieldOf(label, VOLUME_LABEL, 'serial');
  return label;
}

/** A way from file to file along a labeled volume. The tape stands just after the header labels of one. */
export class FileCursor {
  private constructor(
    private readonly drive: TapeDrive,
    public headers: LabelGroup,
    /** The EOF1 of the previous file on the volume. */
    public previous: Label | undefined,
  ) {}

  static async from(drive: TapeDrive, previous?: Label): Promise<FileCursor> {
    return new FileCursor(drive, await LabelGroup.read(drive), previous);
  }

  /** Absent at the end of the volume. */
  get header(): Label | undefined {
    return this.headers.find('HDR1');
  }

  async advance(): Promise<void> {
    await this.drive.control('forward space file');
    this.previous = (await LabelGroup.read(this.drive)).find('EOF1', 'EOV1');
    // Nothing follows a file that goes on to another volume, not even a second tape mark.
    this.headers = this.previous?.id === 'EOF1' ? await LabelGroup.read(this.drive) : new LabelGroup([]);
  }

  async advanceTo(fileNumber: number): Promise<void> {
    while (this.header && numberOf(this.header, LABEL_1, 'fileSequence') !== fileNumber) await this.advance();
  }

  /** Moves the tape back to the start of this file's header labels, so that new ones can be written over them. */
  async backUp(): Promise<void> {
    await this.drive.control('backspace block', this.headers.labels.length + 1);
  }
}

/** Whether two labels 2 give different record formats. Label 2 is optional, so a missing one agrees with any. */
export function formatsDiffer(one: Label | undefined, other: Label | undefined): boolean {
  if (!one || !other) return false;
  const fields = ['format', 'blockLength', 'recordLength'] as const;
  return fields.some((name) => fieldOf(one, LABEL_2, name) !== fieldOf(other, LABEL_2, name));
}

/** The first eight characters of label 1's file identifier, which are all that System/3 compares (Appendix A). */
export function nameIn(label: Label): string {
  return fieldOf(label, LABEL_1, 'fileIdentifier').slice(0, NAME_CHARACTERS).trimEnd();
}
