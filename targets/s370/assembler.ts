/** Just enough of a System/370 assembler for the guest monitor: absolute addresses below 4096, no base registers. */

export interface Assembly {
  readonly image: Buffer;
  /** The address of a label. */
  readonly address: (label: string) => number;
}

type Evaluate = (expression: string | undefined) => number;
type Encoder = (operands: readonly string[], value: Evaluate) => number[];

const halfword = (value: number): number[] => [(value >> 8) & 0xff, value & 0xff];

/** `D` or `D(B)`. */
function storageOperand(operand: string | undefined, value: Evaluate): number[] {
  const [displacement, base = '0'] = (operand ?? '').split(/[()]/);
  return halfword((value(base) << 12) | value(displacement));
}

const rr =
  (opcode: number): Encoder =>
  ([r1, r2], value) => [opcode, (value(r1) << 4) | value(r2)];
const rx =
  (opcode: number): Encoder =>
  ([r1, storage], value) => [opcode, value(r1) << 4, ...storageOperand(storage, value)];
const rs =
  (opcode: number): Encoder =>
  ([r1, r3, storage], value) => [opcode, (value(r1) << 4) | value(r3), ...storageOperand(storage, value)];
const s =
  (opcode: number): Encoder =>
  ([storage], value) => [...halfword(opcode), ...storageOperand(storage, value)];

const INSTRUCTIONS: Readonly<Record<string, Encoder>> = {
  B: (operands, value) => rx(0x47)(['15', ...operands], value),
  BALR: rr(0x05),
  BR: (operands, value) => rr(0x07)(['15', ...operands], value),
  HDV: s(0x9e01),
  HIO: s(0x9e00),
  LCTL: rs(0xb7),
  LH: rx(0x48),
  LPSW: s(0x8200),
  SIO: s(0x9c00),
  SPT: s(0xb208),
  SSM: s(0x8000),
  ST: rx(0x50),
  TCH: s(0x9f00),
  TIO: s(0x9d00),
};

/** `X'hex'` or `A(expression)`. */
function constant(operand: string, value: Evaluate): number[] {
  if (operand.startsWith("X'")) return [...Buffer.from(operand.slice(2, -1), 'hex')];
  const address = value(operand.slice(2, -1));
  return [...halfword(address >> 16), ...halfword(address)];
}

/** A statement is a label in the first column, an operation, operands, and a remark. */
export function assemble(source: string): Assembly {
  const labels = new Map<string, number>();
  const address = (label: string): number => {
    const found = labels.get(label);
    if (found === undefined) throw new Error(`undefined label ${label}`);
    return found;
  };
  // The first pass only places the labels.
  pass(source, labels, (label) => labels.get(label) ?? 0);
  return { image: pass(source, labels, address), address };
}

function pass(source: string, labels: Map<string, number>, address: (label: string) => number): Buffer {
  const value: Evaluate = (expression = '') =>
    /^\d/.test(expression)
      ? Number(expression)
      : /^X'/.test(expression)
        ? parseInt(expression.slice(2), 16)
        : address(expression);
  const image: number[] = [];
  for (const line of source.split('\n').filter((text) => text.trim() && !text.startsWith('*'))) {
    const [label, operation = '', field = ''] = line.split(/\s+/);
    const operands = field.split(',');
    const encode = INSTRUCTIONS[operation];
    if (label) labels.set(label, operation === 'EQU' ? value(field) : image.length);
    if (operation === 'ORG') image.push(...Buffer.alloc(value(field) - image.length));
    else if (operation === 'DC') image.push(...operands.flatMap((operand) => constant(operand, value)));
    else if (encode) image.push(...encode(operands, value));
    else if (operation !== 'EQU') throw new Error(`unknown operation in "${line.trim()}"`);
  }
  return Buffer.from(image);
}
