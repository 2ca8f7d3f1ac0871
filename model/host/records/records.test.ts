import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Blocker } from './blocker';
import { Deblocker } from './deblocker';
import { formatName, RecordError, type RecordFormat } from './format';

const SEEDED = { seed: 3, numRuns: 60 };
const BASE = { blocked: false, spanned: false, blockLength: 64, recordLength: 24, bufferOffset: 0, ascii: false };
const FORMATS: RecordFormat[] = [
  { ...BASE, type: 'F', blockLength: 24 },
  { ...BASE, type: 'F', blocked: true, blockLength: 72 },
  { ...BASE, type: 'F', blocked: true, blockLength: 76, bufferOffset: 4, ascii: true },
  { ...BASE, type: 'V' },
  { ...BASE, type: 'V', blocked: true },
  { ...BASE, type: 'V', spanned: true, blockLength: 18, recordLength: 100 },
  { ...BASE, type: 'D', ascii: true },
  { ...BASE, type: 'D', blocked: true, bufferOffset: 7, ascii: true },
];

function deblock(format: RecordFormat, blocks: Uint8Array[]) {
  const records: number[][] = [];
  const deblocker = new Deblocker(format, (data, start, end) => records.push([...data.subarray(start, end)]));
  for (const block of blocks) deblocker.add(block);
  deblocker.end();
  return records;
}

for (const format of FORMATS) {
  const name = `${formatName(format)} in blocks of ${format.blockLength}`;

  test(`${name}: records come back as they went in`, () => {
    const { type, recordLength } = format;
    const lengths =
      type === 'F' ? { minLength: recordLength, maxLength: recordLength } : { maxLength: recordLength - 4 };
    const record = fc.array(fc.constantFrom(0x00, 0x30, 0x5e, 0xff), { ...lengths, size: 'max' });
    fc.assert(
      fc.property(fc.array(record), (records) => {
        const blocker = new Blocker(format);
        const blocks = [...records.flatMap((bytes) => blocker.add(Uint8Array.from(bytes))), ...blocker.flush()];
        assert.ok(blocks.every(({ length }) => length >= 18 && length <= format.blockLength));
        assert.deepEqual(deblock(format, blocks), records);
      }),
      SEEDED,
    );
  });

  test(`${name}: noise gives records from within the block, or a RecordError`, () => {
    const noise = fc.array(fc.constantFrom(0, 0, 0, 1, 4, 8, 12, 0x30, 0x35, 0x5e, 0x80), { maxLength: 18 });
    fc.assert(
      fc.property(noise, (bytes) => {
        const deblocker = new Deblocker(format, (data, start, end) => assert.ok(start <= end && end <= data.length));
        try {
          deblocker.add(Uint8Array.from(bytes));
        } catch (error) {
          assert.ok(error instanceof RecordError, String(error));
        }
      }),
      SEEDED,
    );
  });
}
