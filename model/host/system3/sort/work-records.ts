import { ASCII, EBCDIC } from '../../../media/code-pages';
import { SHORTEST_BLOCK_BYTES } from '../../records/format';
import {
  alternativesOf,
  type ControlField,
  type Field,
  includedTypes,
  lengthOf,
  type SortSpecification,
  type Test,
} from './specification';

/** The signs of a comparison that satisfy each relation. */
const RELATIONS = { EQ: [0], NE: [-1, 1], LT: [-1], LE: [-1, 0], GT: [1], GE: [0, 1] };
const MINUS = /^[bd]$/;

/** What the sort works on: a record's control fields, then its data fields, then blanks up to a common length. */
export class WorkRecords {
  readonly length: number;
  readonly outputLength: number;
  /** The control fields, where they lie in a work record. */
  private readonly keys: readonly ControlField[];
  private readonly droppedBytes: number;
  private readonly blank: Uint8Array;

  constructor(private readonly specification: SortSpecification) {
    const types = includedTypes(specification);
    const control = types[0]?.control ?? [];
    this.keys = control.map((field, index) => ({
      ...field,
      from: lengthOf(control.slice(0, index)) + 1,
      to: lengthOf(control.slice(0, index + 1)),
    }));
    this.droppedBytes = specification.dropControlFields ? lengthOf(control) : 0;
    const longest = lengthOf(control) + Math.max(...types.map(({ data }) => lengthOf(data)));
    this.outputLength = Math.max(longest - this.droppedBytes, SHORTEST_BLOCK_BYTES);
    this.length = this.droppedBytes + this.outputLength;
    this.blank = (specification.untranslatedAscii ? ASCII : EBCDIC).encode(' ');
  }

  /** Nothing, if the input record is not selected. */
  select(record: Uint8Array): Uint8Array | undefined {
    const type = this.specification.recordTypes.find((candidate) =>
      alternativesOf(candidate).some((tests) => tests.every((test) => passes(record, test))),
    );
    if (!type || type.omit) return undefined;
    const fields = [...(type.control ?? []), ...(type.data ?? [])].map((field) => bytesOf(record, field));
    return Buffer.concat([...fields, Buffer.alloc(this.length - Buffer.concat(fields).length, this.blank)]);
  }

  readonly compare = (a: Uint8Array, b: Uint8Array): number => {
    for (const key of this.keys) {
      const order = compareFields(bytesOf(a, key), bytesOf(b, key), key.type);
      if (order !== 0) return key.descending ? -order : order;
    }
    return 0;
  };

  toOutput(record: Uint8Array): Uint8Array {
    return record.subarray(this.droppedBytes);
  }
}

function bytesOf(record: Uint8Array, { from, to }: Field): Uint8Array {
  return record.subarray(from - 1, to);
}

function passes(record: Uint8Array, test: Test): boolean {
  const { operand, type } = test;
  const field = bytesOf(record, test);
  // A constant is EBCDIC even when the records are not.
  const order =
    typeof operand === 'number'
      ? Math.sign(Number(numberIn(field, type) - BigInt(operand)))
      : typeof operand === 'string'
        ? compareFields(field, EBCDIC.encode(operand.padEnd(field.length)))
        : compareFields(field, bytesOf(record, operand), type);
  return RELATIONS[test.is].includes(order);
}

function compareFields(a: Uint8Array, b: Uint8Array, type: ControlField['type'] = 'character'): number {
  return type === 'character' ? Buffer.compare(a, b) : Math.sign(Number(numberIn(a, type) - numberIn(b, type)));
}

/** The sign is the last half-byte of a packed number, and the zone of the last digit of an unpacked one. */
function numberIn(field: Uint8Array, type: ControlField['type']): bigint {
  const halves = [...Buffer.from(field).toString('hex')];
  const sign = halves.at(type === 'packed' ? -1 : -2) ?? '';
  const digits = type === 'packed' ? halves.slice(0, -1) : halves.filter((_, index) => index % 2 === 1);
  const value = digits.reduce((sum, digit) => sum * 10n + BigInt(`0x${digit}`), 0n);
  return MINUS.test(sign) ? -value : value;
}
