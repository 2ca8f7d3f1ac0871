import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { codePage } from '../../model/media/code-pages';
import { DescriptorWriter } from './record-writers';
import { TextWriter } from './text-writer';

function written(makeWriter, records) {
  const pieces = [];
  const writer = makeWriter((bytes) => pieces.push(Buffer.from(bytes)));
  for (const record of records)
    writer.record(Buffer.concat([Buffer.of(1), record, Buffer.of(2)]), 1, record.length + 1);
  writer.flush();
  return Buffer.concat(pieces);
}

it('text is the plain decoding of each record, a line each', () => {
  const record = fc.oneof(fc.uint8Array(), fc.uint8Array({ min: 0xc1, max: 0xcb, maxLength: 30 }));
  fc.assert(
    fc.property(fc.array(record), fc.constantFrom('037', '1140', 'ascii').map(codePage), (records, page) => {
      const lines = records.map((data) => `${page.decode(data).replaceAll('\n', '␊').replaceAll('\r', '␍')}\n`);
      assert.equal(written((write) => new TextWriter(write, page), records).toString(), lines.join(''));
    }),
    { seed: 3410 },
  );
});

it('a record may be longer than the buffer of text', () => {
  const text = written(
    (write) => new TextWriter(write, codePage('1140')),
    [Buffer.of(0xc1), Buffer.alloc(300_000, 0x9f)],
  );
  assert.equal(text.toString(), `A\n${'€'.repeat(300_000)}\n`);
});

it('a record too long for one descriptor is cut into a first, a middle and a last segment', () => {
  const output = written((write) => new DescriptorWriter(write), [Buffer.alloc(0), Buffer.alloc(2 * 65_531 + 1)]);
  const descriptors = [0, 4, 4 + 65_535, 4 + 2 * 65_535].map((at) => output.toString('hex', at, at + 4));
  assert.deepEqual(descriptors, ['00040000', 'ffff0100', 'ffff0300', '00050200']);
});
