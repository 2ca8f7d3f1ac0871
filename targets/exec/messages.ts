import { complaint, schemaNamed } from '../../schemas/validate';
import type { StartRequest } from '../target';

export interface Reply {
  readonly id: number | null;
  readonly result?: object;
  readonly unsupported?: string;
  readonly notApplicable?: string;
  readonly error?: string;
}

/** A message as one line of JSON. Bytes travel in hexadecimal, always under the name `data`. */
export function encode(message: object): string {
  const withHex = function (this: Record<string, unknown>, key: string, value: unknown): unknown {
    const original = this[key];
    return original instanceof Uint8Array ? Buffer.from(original).toString('hex') : value;
  };
  return `${JSON.stringify(message, withHex)}\n`;
}

/** Turns each `data` of a valid message into bytes. */
export function withBytes(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withBytes);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [
      key,
      key === 'data' && typeof inner === 'string' ? new Uint8Array(Buffer.from(inner, 'hex')) : withBytes(inner),
    ]),
  );
}

export function isRequestName(name: string): boolean {
  return Object.hasOwn(schemaNamed('protocol').definitions as object, `${name}.request`);
}

/** Why a message, or one part of it, breaks the protocol; nothing if it does not. */
export function breach(value: unknown, definition: string): string | undefined {
  return (
    complaint(value, 'protocol', definition) ?? (hasHalfByte(value) ? '"data" has an odd number of digits' : undefined)
  );
}

/** What a target did wrong in sending this result, in words that follow its name. */
export function resultBreach(op: string, request: object, result: unknown): string | undefined {
  const fault = breach(result, `${op}.result`);
  if (fault) return `sent an invalid result for "${op}": ${fault}`;
  if (op !== 'start') return undefined;
  const counts = (request as StartRequest).program.map(({ count }) => count).join(', ');
  const lengths = (result as { storage: { data: string }[] }).storage.map(({ data }) => data.length / 2).join(', ');
  return lengths === counts ? undefined : `did not return a whole storage area for each CCW (${counts} bytes)`;
}

/** Checked here, because a pattern that counts pairs overflows the stack on a large block. */
function hasHalfByte(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).some(([key, inner]) =>
    key === 'data' && typeof inner === 'string' ? inner.length % 2 === 1 : hasHalfByte(inner),
  );
}
