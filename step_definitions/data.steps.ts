import { Then } from '@cucumber/cucumber';
import { parseCount, parseData } from './notation/data';
import type { TapeWorld } from './support/world';
import { expectSame, Mismatch } from './support/mismatch';
import { check } from './support/step';
import { InputStorage } from './support/storage';

Then(
  'the data read is {}',
  check((world, data: string) => expectStored(world, lastInput(world), parseData(data, world.blocks))),
);

Then(
  'no data is read',
  check((world) => expectStored(world, lastInput(world), new Uint8Array())),
);

Then(
  /^the area of CCW (\d+) (?:holds (.+)|is untouched)$/,
  check((world, number: number, data: string | null) => {
    const area = InputStorage.ofCcw(world.latest.program, world.latest.storage, number - 1);
    expectStored(world, area, data ? parseData(data, world.blocks) : new Uint8Array());
  }),
);

// Numbered from 0, as the manuals number the bytes of an argument or a reply.
Then(
  'the data read has {} at byte {int}',
  check((world, data: string, offset: number) => {
    const { blocks } = world;
    const expected = parseData(data, blocks);
    const actual = lastInput(world)
      .stored(offset + expected.length)
      .subarray(offset, offset + expected.length);
    if (Buffer.compare(expected, actual) === 0) return;
    throw new Mismatch(`the data at byte ${offset} is wrong`, {
      expected: blocks.describe(expected),
      actual: blocks.describe(actual),
    });
  }),
);

Then(
  /^(fewer than )?([\d,]+) bytes? (?:is|are) transferred$/,
  check(({ latest: { program, ending } }, fewer: string | null, count: string) => {
    const { ccw = 0, residual = program[0]?.count ?? 0 } = ending ?? {};
    let bytes = (program[ccw]?.count ?? 0) - residual;
    for (let index = ccw - 1; program[index]?.chainData; index--) bytes += program[index]?.count ?? 0;
    if (!fewer) expectSame('the number of bytes transferred', parseCount(count), bytes);
    else if (bytes >= parseCount(count))
      throw new Mismatch('too many bytes were transferred', { expected: `fewer than ${count}`, actual: `${bytes}` });
  }),
);

Then(
  /^byte (\d+) of the data read is (X'\w\w'(?: or X'\w\w')+)$/,
  check((world, offset: number, expected: string) => {
    const stored = lastInput(world).stored(offset + 1);
    const actual = world.blocks.describe(stored.subarray(offset, offset + 1));
    if (!expected.split(' or ').includes(actual)) throw new Mismatch(`byte ${offset} is wrong`, { expected, actual });
  }),
);

function lastInput({ latest }: TapeWorld): InputStorage {
  return InputStorage.ofLastInput(latest.program, latest.storage);
}

function expectStored({ blocks }: TapeWorld, storage: InputStorage, expected: Uint8Array): void {
  if (storage.holds(expected)) return;
  throw new Mismatch('the data in storage is wrong', {
    expected: blocks.describe(expected),
    actual: blocks.describe(storage.stored()),
  });
}
