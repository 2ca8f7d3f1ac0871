import { parseCount, parseData } from './notation/data';
import type { Bench } from './support/bench';
import { expectSame, Mismatch } from './support/mismatch';
import { phrase, step } from './support/step';
import { InputStorage } from './support/storage';

step(phrase`the data read is (.+)`, (bench, data: string) =>
  expectStored(bench, lastInput(bench), parseData(data, bench.blocks)),
);

step('no data is read', (bench) => expectStored(bench, lastInput(bench), new Uint8Array()));

step(phrase`the area of CCW (\d+) (?:holds (.+)|is untouched)`, (bench, number: number, data: string | null) => {
  const area = InputStorage.ofCcw(bench.latest.program, bench.latest.storage, number - 1);
  expectStored(bench, area, data ? parseData(data, bench.blocks) : new Uint8Array());
});

// Numbered from 0, as the manuals number the bytes of an argument or a reply.
step(phrase`the data read has (.+) at byte (\d+)`, (bench, data: string, offset: number) => {
  const { blocks } = bench;
  const expected = parseData(data, blocks);
  const actual = lastInput(bench)
    .stored(offset + expected.length)
    .subarray(offset, offset + expected.length);
  if (Buffer.compare(expected, actual) === 0) return;
  throw new Mismatch(`the data at byte ${offset} is wrong`, {
    expected: blocks.describe(expected),
    actual: blocks.describe(actual),
  });
});

step(
  phrase`(fewer than )?([\d,]+) bytes? (?:is|are) transferred`,
  ({ latest: { program, ending } }, fewer: string | null, count: string) => {
    const { ccw = 0, residual = program[0]?.count ?? 0 } = ending ?? {};
    let bytes = (program[ccw]?.count ?? 0) - residual;
    for (let index = ccw - 1; program[index]?.chainData; index--) bytes += program[index]?.count ?? 0;
    if (!fewer) expectSame('the number of bytes transferred', parseCount(count), bytes);
    else if (bytes >= parseCount(count))
      throw new Mismatch('too many bytes were transferred', { expected: `fewer than ${count}`, actual: `${bytes}` });
  },
);

step(phrase`byte (\d+) of the data read is (X'\w\w'(?: or X'\w\w')+)`, (bench, offset: number, expected: string) => {
  const stored = lastInput(bench).stored(offset + 1);
  const actual = bench.blocks.describe(stored.subarray(offset, offset + 1));
  if (!expected.split(' or ').includes(actual)) throw new Mismatch(`byte ${offset} is wrong`, { expected, actual });
});

function lastInput({ latest }: Bench): InputStorage {
  return InputStorage.ofLastInput(latest.program, latest.storage);
}

function expectStored({ blocks }: Bench, storage: InputStorage, expected: Uint8Array): void {
  if (storage.holds(expected)) return;
  throw new Mismatch('the data in storage is wrong', {
    expected: blocks.describe(expected),
    actual: blocks.describe(storage.stored()),
  });
}
