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
  /** Other sets of tests, any one of which will do in place of `when`. */
  readonly orWhen?: readonly (readonly Test[])[];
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

/** A record is of the type if it passes all the tests of any one of these. */
export function alternativesOf({ when = [], orWhen = [] }: RecordType): (readonly Test[])[] {
  return [when, ...orWhen];
}

export function checkSpecification(specification: SortSpecification, recordLength: number): void {
  const [model] = includedTypes(specification);
  if (!model) throw new Halt('the specification includes no records');
  for (const [index, type] of specification.recordTypes.entries()) {
    const { omit, control = [], data = [] } = type;
    const tests = alternativesOf(type).flat();
    const refuse = (rule: string): never => {
      throw new Halt(`record type ${index + 1}: ${rule}`);
    };
    const operands = tests.flatMap(({ operand }) => (typeof operand === 'object' ? [operand] : []));
    for (const { from, to } of [...tests, ...operands, ...control, ...data]) {
      if (from < 1 || to < from || to > recordLength) refuse(`${from} to ${to} is no field of the input record`);
    }
    if (specification.untranslatedAscii && [...tests, ...control].some(isNumeric)) {
      refuse('untranslated ASCII can be compared only as characters');
    }
    for (const test of tests) checkOperand(test, refuse);
    if (omit) continue;
    if (control.length === 0 || lengthOf(control) > MOST_CONTROL_BYTES) {
      refuse(`the control fields take 1 to ${MOST_CONTROL_BYTES} bytes`);
    }
    if (shapeOf(control) !== shapeOf(model.control)) refuse('the control fields differ from those of the first type');
  }
}

function checkOperand(test: Test, refuse: (rule: string) => never): void {
  const { operand } = test;
  const length = lengthOf([test]);
  if (typeof operand === 'object') {
    if (!isNumeric(test) && lengthOf([operand]) !== length)
      refuse('fields of characters must be equally long to be compared');
  } else if (isNumeric(test) ? !Number.isInteger(operand) : typeof operand === 'number') {
    refuse('a constant is a whole number for a numeric field, and text for any other');
  } else if (typeof operand === 'string' && operand.length > length) {
    refuse(`the constant ${operand} is longer than its field`);
  }
}

function isNumeric({ type = 'character' }: ControlField): boolean {
  return type !== 'character';
}

/** The shape of a record type's control fields. Two types can be sorted together only if their shapes are the same. */
function shapeOf(fields: readonly ControlField[] = []): string {
  return fields.map((field) => [lengthOf([field]), field.type ?? 'character', Boolean(field.descending)]).join();
}
