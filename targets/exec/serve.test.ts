import assert from 'node:assert/strict';
import { PassThrough, Readable } from 'node:stream';
import { describe, it } from 'node:test';
import { ReferenceTarget } from '../reference/reference-target';
import { serve } from './serve';

async function replies(...requests) {
  const output = new PassThrough();
  const lines = requests.map((request, id) =>
    typeof request === 'string' ? request : JSON.stringify({ id, ...request }),
  );
  await serve(new ReferenceTarget(), Readable.from([lines.join('\r\n')]), output);
  return String(output.read())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const configure = { op: 'configure', device: '3410', units: [{}], paths: ['A'] };
const mount = { op: 'mount', unit: 0, medium: { records: [{ data: 'C1c2' }] } };
const start = (...program) => ({ op: 'start', path: 'A', unit: 0, program });

describe('serving the model', () => {
  it('carries bytes in hexadecimal', async () => {
    const [, , { result }] = await replies(configure, mount, start({ command: 2, count: 3, data: 'eeeeee' }));
    assert.deepEqual(result.storage, [{ data: 'c1c2ee' }]);
  });

  for (const [what, request, key, message] of [
    ['a line that is not JSON', '{', 'error', /not JSON/],
    ['a request without an id', '{"op":"greet"}', 'error', /'id'/],
    ['an unknown request', { op: 'close' }, 'unsupported', /no "close" request/],
    ['a count out of range', start({ command: 2, count: 70000 }), 'error', /program\/0\/count/],
    ['half a byte', start({ command: 1, count: 1, data: 'f' }), 'error', /odd number of digits/],
    ['a model that was never built', { ...configure, model: '9' }, 'notApplicable', /Model 1, 2 or 3/],
    [
      'an endless chain',
      start({ command: 3, count: 1, chainCommand: true }, { command: 8, count: 0, to: 0 }),
      'error',
      /does not end/,
    ],
  ]) {
    it(`answers ${what}, and carries on`, async () => {
      const [, , reply, next] = await replies(configure, mount, request, configure);
      assert.match(reply[key], message);
      assert.deepEqual(next, { id: 3, result: {} });
    });
  }
});
