import { DUMMY_HEADER, fieldOf, type Label, numberOf, readLabel } from '../../labels/label';
import { LABEL_1, LABEL_2, VOLUME_LABEL } from '../../labels/layouts';
import { Halt } from '../halt';
import type { TapeDrive } from '../tape-drive';

const NAME_CHARACTERS = 8;

/** The labels between two tape marks. Those of the volume belong to no file, and are left out. */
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

  /** The header that initialization leaves is no file's. */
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
    /** Trailer label 1 of the file before. */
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

  /** To where the header labels begin, so as to write over them. */
  async backUp(): Promise<void> {
    await this.drive.control('backspace block', this.headers.labels.length + 1);
  }
}

/** Of two labels 2. One that is missing differs from none. */
export function formatsDiffer(one: Label | undefined, other: Label | undefined): boolean {
  if (!one || !other) return false;
  const fields = ['format', 'blockLength', 'recordLength'] as const;
  return fields.some((name) => fieldOf(one, LABEL_2, name) !== fieldOf(other, LABEL_2, name));
}

/** As much of the file identifier as System/3 looks at. */
export function nameIn(label: Label): string {
  return fieldOf(label, LABEL_1, 'fileIdentifier').slice(0, NAME_CHARACTERS).trimEnd();
}
