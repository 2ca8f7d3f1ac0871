import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { NotApplicable, type RequestName, request, type RequestOf, type Target, Unsupported } from '../target';
import { breach, encode, isRequestName, type Reply, withBytes } from './messages';

/** Speaks the protocol for a target, until the input ends. */
export async function serve(target: Target, input: Readable, output: Writable): Promise<void> {
  for await (const line of createInterface({ input, crlfDelay: Infinity })) {
    if (line.trim()) output.write(encode(await replyTo(target, line.trim())));
  }
  await target.close?.();
}

async function replyTo(target: Target, line: string): Promise<Reply> {
  let message: unknown;
  try {
    message = JSON.parse(line);
  } catch {
    return { id: null, error: 'the line is not JSON' };
  }
  const malformed = breach(message, 'request');
  if (malformed) return { id: null, error: `invalid request: ${malformed}` };

  const { id, op, ...parameters } = message as { id: number; op: string };
  if (!isRequestName(op)) return { id, unsupported: `there is no "${op}" request` };
  const invalid = breach(parameters, `${op}.request`);
  if (invalid) return { id, error: `invalid "${op}" request: ${invalid}` };
  try {
    if (op === 'greet') return { id, result: await target.greet() };
    return {
      id,
      result: (await request(target, op as RequestName, withBytes(parameters) as RequestOf<RequestName>)) ?? {},
    };
  } catch (error) {
    if (error instanceof Unsupported) return { id, unsupported: error.message };
    if (error instanceof NotApplicable) return { id, notApplicable: error.message };
    return { id, error: error instanceof Error ? error.message : String(error) };
  }
}
