import { deviceNamed } from '../../suite/devices';
import { hexByte, hexBytes } from '../../suite/hex';
import {
  bitRange,
  decodeSense,
  type SenseDump,
  type SenseField,
  type SenseRule,
  valueAt,
} from '../../suite/sense-layout';
import { parseDumps, type PastedDump } from './dump-text';
import { fieldsAtFault, lengthBytes, rulesBroken, type SenseFormat } from './formats';
import { type Candidate, candidateFor, type FormatsByName, identify } from './identify';
import { prescribeForCartridge } from './recovery/cartridge';
import type { Prescription } from './recovery/prescription';
import { prescribeForReel } from './recovery/reel';

/** A dump as one device would mean it. With its `bytes` and `fields`, it is what that device's schema validates. */
export interface Reading extends SenseDump {
  readonly device: string;
  readonly schema: string;
  readonly title: string;
  /** How many bytes the device has. */
  readonly length: number;
  readonly short: boolean;
  /** The bits that are on, the fields that are not zero, and every code within a byte, in order. */
  readonly named: readonly NamedField[];
  /** `rule` says what is wanted. */
  readonly broken: readonly { readonly requirement: string; readonly rule: string; readonly found: string }[];
  readonly recovery: readonly Prescription[];
}

export interface NamedField {
  readonly position: string;
  readonly name: string;
  /** Absent for a single bit. */
  readonly value?: string;
  readonly description?: string;
}

export interface Explanation {
  readonly bytes: readonly number[];
  /** The device number, if a message gave it. */
  readonly address?: string;
  /** One for each device that may have sent the dump. None, if it fits no tape device. */
  readonly readings: readonly Reading[];
}

/** The decoder of both `tapecert sense` and the site. Throws if the text holds no dump. */
export function explain(text: string, formats: FormatsByName, deviceName?: string): Explanation[] {
  const device = deviceName === undefined ? undefined : deviceNamed(deviceName);
  return parseDumps(text).map((dump) => {
    const candidates = device ? [candidateFor(dump, device, formats)] : identify(dump, formats);
    return {
      bytes: [...dump.bytes],
      address: dump.address,
      readings: candidates.map((candidate) => read(dump, candidate)),
    };
  });
}

/** A dump conforms if it breaks no rule of at least one device that may have sent it. */
export function conforms({ readings }: Explanation): boolean {
  return readings.some(({ broken }) => broken.length === 0);
}

/** What a reader should know about the dump's length. */
export function lengthNote(explanation: Explanation, { device, bytes, length, short }: Reading): string | undefined {
  if (short) return `The dump is short: ${bytes.length} of the ${device}'s ${length} bytes.`;
  if (explanation.bytes.length === bytes.length) return undefined;
  const rest = Uint8Array.from(explanation.bytes.slice(length));
  const note = `The log shows ${explanation.bytes.length} bytes, of which the ${device} has the first ${length}.`;
  return rest.some(Boolean) ? `${note} The others are ${hexBytes(rest)}.` : note;
}

function read(dump: PastedDump, { device, format }: Candidate): Reading {
  const { schema } = format;
  const length = lengthBytes(schema);
  const bytes = dump.padded ? dump.bytes.subarray(0, length) : dump.bytes;
  const decoded = decodeSense(bytes, schema);
  const fields = Object.entries(schema.properties.fields.properties);
  return {
    device,
    schema: format.name,
    title: schema.title,
    length,
    short: bytes.length < length,
    ...decoded,
    named: [
      ...fields.flatMap(([position, field]) => named(position, field, decoded.fields[position])),
      ...bitsOn(bytes, Object.keys(decoded.fields)).map((position) => ({ position, name: unnamed(position, fields) })),
    ].sort((one, other) => bitRange(one.position).first - bitRange(other.position).first),
    broken: rulesBroken(bytes, format, true).map((rule) => ({
      requirement: rule.title,
      rule: rule.description,
      found: found(bytes, format, rule),
    })),
    recovery: device === '3480' ? prescribeForCartridge(bytes) : prescribeForReel(bytes, device),
  };
}

/** The position of each bit that is on, but for those within the fields given. */
export function bitsOn(bytes: ArrayLike<number>, outside: readonly string[] = []): string[] {
  const ranges = outside.map(bitRange);
  return Array.from({ length: bytes.length * 8 }, (_, bit) => bit)
    .filter((bit) => !ranges.some(({ first, last }) => first <= bit && bit <= last))
    .map((bit) => `${bit >> 3}.${bit & 7}`)
    .filter((position) => valueAt(bytes, position) === 1);
}

function unnamed(position: string, fields: readonly [string, SenseField][]): string {
  const bit = bitRange(position).first;
  const field = fields.find(([within]) => bitRange(within).first <= bit && bit <= bitRange(within).last);
  return field ? `part of ${field[1].title}, which the dump cuts short` : 'a bit with no name';
}

function found(bytes: Uint8Array, format: SenseFormat, rule: SenseRule): string {
  const values = fieldsAtFault(bytes, format, rule).flatMap((position) => {
    const [value, field] = [valueAt(bytes, position), format.schema.properties.fields.properties[position]];
    if (value === undefined || !field) return [];
    const written = field.type === 'boolean' ? (value ? 'on' : 'off') : writtenValue(position, value);
    return `${position} (${field.title}) is ${written}`;
  });
  return values.join(', ') || `${bytes.length} bytes`;
}

function named(position: string, field: SenseField, value: boolean | number | undefined): NamedField[] {
  const { title: name, description } = field;
  const zeroIsACode = widthBits(position) < 8 && !isUnused(field);
  if (!value && !(value === 0 && zeroIsACode)) return [];
  return [{ position, name, ...(value !== true && { value: writtenValue(position, value) }), description }];
}

export function isUnused({ title }: SenseField): boolean {
  return /^(not used|reserved)$/i.test(title);
}

/** Binary for part of a byte, as the manuals give codes, and otherwise hexadecimal. */
export function writtenValue(position: string, value: number): string {
  const bits = widthBits(position);
  const notation =
    bits < 8
      ? `B'${value.toString(2).padStart(bits, '0')}'`
      : `X'${hexByte(value).padStart(Math.ceil(bits / 4), '0')}'`;
  return bits > 8 && value > 9 ? `${notation} = ${value}` : notation;
}

function widthBits(position: string): number {
  const { first, last } = bitRange(position);
  return last - first + 1;
}
