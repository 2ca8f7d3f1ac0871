import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { InputFile } from '../model/host/system3/data-management/input-file';
import { TapeSort } from '../model/host/system3/sort/tape-sort';
import { ReferenceTarget } from '../targets/reference/reference-target';
import { system3 } from './support/system3';

const EMPTY = [{ tapeMark: true }, { tapeMark: true }];
const SPECIFICATION = { recordTypes: [{ control: [{ from: 1, to: 1 }], data: [{ from: 2, to: 18 }] }] };

test('Tape Sort is a stable sort, whatever its storage and whichever unit its output shares', async () => {
  const keys = fc.array(fc.integer({ min: 0, max: 9 }), { maxLength: 40, size: 'max' });
  const property = fc.asyncProperty(
    keys,
    fc.integer({ min: 1, max: 9 }),
    fc.integer({ min: 2, max: 4 }),
    async (keys, held, unit) => {
      const records = keys.map((key, index) => [key, ...Array(17).fill(index)]);
      const input = [...records.map((bytes) => ({ data: Uint8Array.from(bytes) })), ...EMPTY];
      const system = await system3(new ReferenceTarget(), [input, EMPTY, EMPTY, EMPTY]);
      const output = `NAME-OUTPUT,UNIT-T${unit},REEL-NL`;
      const files = [
        'NAME-INPUT,UNIT-T1,REEL-NL,RECL-18',
        output,
        ...[1, 2, 3].map((n) => `NAME-WORK${n},UNIT-T${n + 1},REEL-NL`),
      ];
      await system.run(files, (program) => new TapeSort(program, SPECIFICATION, { storageBytes: held * 18 }).run());

      const sorted = [];
      await system.run([output], async (program) => {
        const file = await InputFile.open(program, { name: 'OUTPUT' });
        for (let record = await file.get(); record; record = await file.get()) sorted.push([...record]);
      });
      assert.deepEqual(
        sorted,
        records.toSorted(([a], [b]) => a - b),
      );
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 25 });
});
