import { fieldOf, type Label, numberOf } from '../../model/host/labels/label';
import { LABEL_1 } from '../../model/host/labels/layouts';
import { recordFormatOf } from '../../model/host/labels/record-format';
import type { RecordFormat } from '../../model/host/records/format';

/** As much of a labelled file (a data set) as lies on one volume. It fills in as the volume is read. */
export class Section {
  readonly headers: Label[];
  readonly trailers: Label[] = [];
  blocks = 0;
  dataBytes = 0;

  constructor(
    /** Its place on the volume, from 1. */
    readonly number: number,
    readonly header1: Label,
  ) {
    this.headers = [header1];
  }

  get name(): string {
    return fieldOf(this.header1, LABEL_1, 'fileIdentifier');
  }

  /** On IBM volumes, the serial of the first. */
  get setIdentifier(): string {
    return fieldOf(this.header1, LABEL_1, 'aggregateIdentifier');
  }

  get header2(): Label | undefined {
    return this.headers.find(({ id }) => id === 'HDR2');
  }

  get format(): RecordFormat | undefined {
    return this.header2 && recordFormatOf(this.header2);
  }

  get volumeSequence(): number | undefined {
    return numberOf(this.header1, LABEL_1, 'volumeSequence');
  }

  get fileSequence(): number | undefined {
    return numberOf(this.header1, LABEL_1, 'fileSequence');
  }

  get state(): 'complete' | 'continued' | 'unfinished' {
    const id = this.trailers[0]?.id;
    return id === 'EOF1' ? 'complete' : id === 'EOV1' ? 'continued' : 'unfinished';
  }

  /** Whether the file goes on here from where `earlier` left it. */
  continues(earlier: Section): boolean {
    const { volumeSequence } = earlier;
    return (
      earlier.state === 'continued' &&
      this.number === 1 &&
      this.name === earlier.name &&
      this.setIdentifier === earlier.setIdentifier &&
      (volumeSequence === undefined || this.volumeSequence === volumeSequence + 1)
    );
  }
}
