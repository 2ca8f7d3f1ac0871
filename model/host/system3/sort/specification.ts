import { Halt } from '../halt';

/** Positions count from 1, and both ends belong to the field. */
export interface Field {
  readonly from: number;
  readonly to: number;
}

/** Bytes as they are; or a signed decimal number, with one digit to the byte or two. */
export type FieldType = 'character' | 'unpacked' | 'packed';

export interface ControlField extends Field {
  readonly type?: FieldType;
  readonly descending?: boolean;
}

export interface Test extends Field {
  readonly type?: FieldType;
  readonly is: 'EQ' | 'NE' | 'LT' | 'LE' | 'GT' | 'GE';
  /** Another field of the record, or a constant. */
  readonly operand: Field | string | number;
}

export interface RecordType {
  /** All must hold. Without any, every record is of this type. */
  readonly when?: readonly Test[];
  /** Records of this type are left out, and so it has no fields. */
  readonly omit?: boolean;
  /** From major to minor. */
  readonly control?: readonly ControlField[];
  readonly data?: readonly Field[];
}

export interface SortSpecification {
  /** A record is of the first type that fits it. One that fits none is left out. */
  readonly recordTypes: readonly RecordType[];
  readonly dropControlFields?: boolean;
  /** The input is ASCII, and is sorted as it stands. */
  readonly untranslatedAscii?: boolean;
  readonly checkpoint?: boolean;
}

const MOST_CONTROL_BYTES = 256;

export function lengthOf(fields: readonly Field[] = []): number {
  return fields.reduce((sum, { from, to }) => sum + to - from + 1, 0);
}

export function includedTypes({ recordTypes }: SortSpecification): RecordType[] {
  return recordTypes.filter(({ omit }) => !omit);
}

export function checkSpecification(specification: SortSpecification, recordLength: number): void {
  const [model] = includedTypes(specification);
  if (!model) throw new Halt('the specification includes no records');
  for (const [index, { omit, when = [], control = [], data = [] }] of specification.recordTypes.entries()) {
    const refuse = (rule: string): never => {
      throw new Halt(`record type ${index + 1}: ${rule}`);
    };
    const operands = when.flatMap(({ operand }) => (typeof operand === 'object' ? [operand] : []));
    for (const { from, to } of [...when, ...operands, ...control, ...data]) {
      if (from < 1 || to < from || to > recordLength) refuse(`${from} to ${to} is no field of the input record`);
    }
    if (specification.untranslatedAscii && [...when, ...control].some(isNumeric)) {
      refuse('untranslated ASCII can be compared only as characters');
    }
    if (when.some((test) => typeof test.operand === (isNumeric(test) ? 'string' : 'number'))) {
      refuse('a constant is a number for a numeric field, and text for any other');
    }
    if (omit) continue;
    if (control.length === 0 || lengthOf(control) > MOST_CONTROL_BYTES) {
      refuse(`the control fields take 1 to ${MOST_CONTROL_BYTES} bytes`);
    }
    if (shapeOf(control) !== shapeOf(model.control)) refuse('the control fields differ from those of the first type');
  }
}

export function isNumeric({ type = 'character' }: ControlField): boolean {
  return type !== 'character';
}

/** Records of different types can be compared only if this is the same for both. */
function shapeOf(fields: readonly ControlField[] = []): string {
  return fields.map((field) => [lengthOf([field]), field.type ?? 'character', Boolean(field.descending)]).join();
}
