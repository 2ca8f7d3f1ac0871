/** Just enough of a System/370 assembler for our guest programs: absolute addresses below 4096, and no index registers. */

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
  if (value(displacement) > 0xfff) throw new Error(`${operand} is beyond the reach of a displacement`);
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
const si =
  (opcode: number): Encoder =>
  ([storage, immediate], value) => [opcode, value(immediate), ...storageOperand(storage, value)];
/** The first operand is `D(L)` or `D(L,B)`. */
const ss =
  (opcode: number): Encoder =>
  ([first = '', second], value) => {
    const [displacement, length, base = '0'] = first.split(/[(,)]/).filter(Boolean);
    const operands = [`${displacement}(${base})`, second].flatMap((operand) => storageOperand(operand, value));
    return [opcode, value(length) - 1, ...operands];
  };

/** The extended mnemonics of Branch on Condition, each with its mask. */
const BRANCHES = { B: 15, BO: 1, BH: 2, BNE: 7, BNZ: 7, BE: 8, BZ: 8, BNL: 11, BNH: 13, BNP: 13, BNO: 14 };
const branches = Object.entries(BRANCHES).flatMap(([name, mask]): [string, Encoder][] => [
  [name, (operands, value) => rx(0x47)([`${mask}`, ...operands], value)],
  [`${name}R`, (operands, value) => rr(0x07)([`${mask}`, ...operands], value)],
]);

const inFormat = (format: (opcode: number) => Encoder, opcodes: Record<string, number>): [string, Encoder][] =>
  Object.entries(opcodes).map(([name, opcode]) => [name, format(opcode)]);

const INSTRUCTIONS = new Map([
  ...branches,
  ...inFormat(rr, { BALR: 0x05, MVCL: 0x0e, CLCL: 0x0f, LTR: 0x12, LR: 0x18, CR: 0x19, AR: 0x1a, SR: 0x1b, ALR: 0x1e }),
  ...inFormat(rx, { STH: 0x40, LA: 0x41, BAL: 0x45, BCT: 0x46, BC: 0x47, LH: 0x48, AH: 0x4a }),
  ...inFormat(rx, { ST: 0x50, N: 0x54, L: 0x58, C: 0x59, A: 0x5a, S: 0x5b, AL: 0x5e }),
  ...inFormat(rs, { STM: 0x90, LCTL: 0xb7, ICM: 0xbf }),
  ...inFormat(si, { TM: 0x91, MVI: 0x92, NI: 0x94, CLI: 0x95, OI: 0x96 }),
  ...inFormat(ss, { MVC: 0xd2, NC: 0xd4, CLC: 0xd5, OC: 0xd6, XC: 0xd7 }),
  ...inFormat(s, { SSM: 0x8000, LPSW: 0x8200, SPT: 0xb208 }),
  ...inFormat(s, { SIO: 0x9c00, TIO: 0x9d00, CLRIO: 0x9d01, HIO: 0x9e00, HDV: 0x9e01, TCH: 0x9f00 }),
  ...inFormat(s, { CSCH: 0xb230, MSCH: 0xb232, SSCH: 0xb233, STSCH: 0xb234, TSCH: 0xb235 }),
]);

/** `X'hex'`; or an expression as a fullword, `A(...)`, or as a halfword, `Y(...)`. */
function constant(operand: string, value: Evaluate): number[] {
  if (operand.startsWith("X'")) return [...Buffer.from(operand.slice(2, -1), 'hex')];
  const number = value(operand.slice(2, -1));
  return operand.startsWith('Y') ? halfword(number) : [...halfword(number >> 16), ...halfword(number)];
}

/** A statement is a label in the first column, an operation, operands, and a remark. DS takes a count of bytes. */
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
  const term = (text: string): number =>
    /^\d/.test(text) ? Number(text) : /^X'/.test(text) ? parseInt(text.slice(2), 16) : address(text);
  const value: Evaluate = (expression = '') => expression.split('+').reduce((sum, text) => sum + term(text), 0);
  const image: number[] = [];
  for (const line of source.split('\n').filter((text) => text.trim() && !text.startsWith('*'))) {
    const [label, operation = '', field = ''] = line.split(/\s+/);
    const operands = field.split(/,(?![^(]*\))/);
    const encode = INSTRUCTIONS.get(operation);
    if (label) labels.set(label, operation === 'EQU' ? value(field) : image.length);
    if (operation === 'ORG') image.push(...Buffer.alloc(value(field) - image.length));
    else if (operation === 'DS') image.push(...Buffer.alloc(value(field)));
    else if (operation === 'DC') image.push(...operands.flatMap((operand) => constant(operand, value)));
    else if (encode) image.push(...encode(operands, value));
    else if (operation !== 'EQU') throw new Error(`unknown operation in "${line.trim()}"`);
  }
  return Buffer.from(image);
}
