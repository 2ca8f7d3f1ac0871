import { deflateRawSync, inflateRawSync } from 'node:zlib';

/**
 * A note is deflated. It holds the length of some JSON, the JSON, and then each distinct array of bytes once. In the
 * JSON, an array of bytes is `{"$": [offset, length]}`.
 */
export function encodeNote(content: unknown): Buffer {
  const places = new Map<string, readonly [number, number]>();
  const arrays: Buffer[] = [];
  let offset = 0;
  const placeOf = (bytes: Uint8Array): unknown => {
    const array = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    const key = array.toString('latin1');
    if (!places.has(key)) {
      places.set(key, [offset, array.length]);
      arrays.push(array);
      offset += array.length;
    }
    return { $: places.get(key) };
  };
  const text = Buffer.from(JSON.stringify(withBytesAs(placeOf, content)));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(text.length);
  return deflateRawSync(Buffer.concat([length, text, ...arrays]), { level: 1 });
}

/** A replacer of JSON.stringify would come too late: by then a Buffer has turned itself into a list of numbers. */
function withBytesAs(replace: (bytes: Uint8Array) => unknown, value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof Uint8Array) return replace(value);
  if (Array.isArray(value)) return value.map((item) => withBytesAs(replace, item));
  const copy: Record<string, unknown> = {};
  for (const [key, field] of Object.entries(value)) copy[key] = withBytesAs(replace, field);
  return copy;
}

export function decodeNote(note: Buffer): unknown {
  const bytes = inflateRawSync(note);
  const arrays = 4 + bytes.readUInt32BE(0);
  return JSON.parse(bytes.toString('utf8', 4, arrays), (_key, value: { $?: [number, number] } | null) => {
    const [offset, length = 0] = value?.$ ?? [];
    return offset === undefined ? value : bytes.subarray(arrays + offset, arrays + offset + length);
  });
}
