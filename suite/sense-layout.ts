/** Reads sense bytes by the layout in a sense schema. It needs nothing of Node, so a page can run it too. */

export interface SenseSchema {
  readonly title: string;
  readonly properties: { readonly fields: { readonly properties: Readonly<Record<string, SenseField>> } };
  readonly allOf: readonly SenseRule[];
}

export interface SenseRule {
  /** The ID of its requirement. */
  readonly title: string;
  readonly description: string;
  readonly properties?: { readonly bytes?: { readonly maxItems?: number } };
}

export interface SenseField {
  readonly title: string;
  readonly description?: string;
  readonly type: 'boolean' | 'integer';
}

/** What a sense schema validates. */
export interface SenseDump {
  readonly bytes: readonly number[];
  readonly fields: Readonly<Record<string, boolean | number>>;
}

/** Bits counted from the first of byte 0. */
export interface BitRange {
  readonly first: number;
  readonly last: number;
}

/** Every field of every dump is looked up by its position. */
const ranges = new Map<string, BitRange>();

/** A position is a bit (`1.4`), bits (`6.4-7`, `4.4-6.7`), a byte (`2`) or bytes (`13-14`). */
export function bitRange(position: string): BitRange {
  const range = ranges.get(position) ?? parsePosition(position);
  ranges.set(position, range);
  return range;
}

function parsePosition(position: string): BitRange {
  const [from = [], to = from] = position.split('-').map((end) => end.split('.').map(Number));
  const [firstByte = 0, firstBit] = from;
  const [lastByte = 0, lastBit = 7] = firstBit !== undefined && to.length === 1 ? [firstByte, ...to] : to;
  return { first: firstByte * 8 + (firstBit ?? 0), last: lastByte * 8 + lastBit };
}

/** Nothing if the bytes stop short of the position. */
export function valueAt(bytes: ArrayLike<number>, position: string): number | undefined {
  const { first, last } = bitRange(position);
  if (last >= bytes.length * 8) return undefined;
  let value = 0;
  for (let bit = first; bit <= last; bit++) value = value * 2 + (((bytes[bit >> 3] ?? 0) >> (7 - (bit & 7))) & 1);
  return value;
}

export function decodeSense(bytes: ArrayLike<number>, schema: SenseSchema): SenseDump {
  const fields: Record<string, boolean | number> = {};
  for (const [position, { type }] of Object.entries(schema.properties.fields.properties)) {
    const value = valueAt(bytes, position);
    if (value !== undefined) fields[position] = type === 'boolean' ? value === 1 : value;
  }
  return { bytes: Array.from(bytes), fields };
}

/** The name of the field that each bit of a byte belongs to. */
export function bitNames(byte: number, schema: SenseSchema): string[] {
  const fields = Object.entries(schema.properties.fields.properties);
  return Array.from({ length: 8 }, (_, bit) => {
    const field = fields.find(([position]) => {
      const { first, last } = bitRange(position);
      return first <= byte * 8 + bit && byte * 8 + bit <= last;
    });
    return field?.[1].title ?? '';
  });
}
