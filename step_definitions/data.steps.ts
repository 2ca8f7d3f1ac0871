import { Then } from '@cucumber/cucumber';
import { isInput } from '../model/channel/ccw';
import { parseCount, parseData } from './notation/data';
import { dataSymptom } from './support/data-symptom';
import { Mismatch } from './support/mismatch';
import { provenanceOf } from './support/provenance';
import { check } from './support/step';
import { commandAt, inputArea, InputStorage } from './support/storage';
import type { TapeWorld } from './support/world';

const NO_DATA = new Uint8Array();

Then(
  'the data read is {}',
  check((world, data: string) => expectStored(world, lastInput(world), parseVisible(data, world))),
);

Then(
  'no data is read',
  check((world) => expectStored(world, lastInput(world), NO_DATA)),
);

Then(
  /^the area of CCW (\d+) (?:holds (.+)|is untouched)$/,
  check((world, number: number, data: string | null) => {
    const { latest } = world;
    latest.requireProgram(data ?? 'no data', number);
    if (!isInput(commandAt(latest.program, number - 1))) throw new Error(`CCW ${number} is no input command`);
    const area = InputStorage.ofCcw(latest.program, latest.storage, number - 1);
    expectStored(world, area, data ? parseVisible(data, world) : NO_DATA, ` in the area of CCW ${number}`);
  }),
);

// Numbered from 0, as the manuals number the bytes of an argument or a reply.
Then(
  'the data read has {} at byte {int}',
  check((world, data: string, offset: number) => expectAt(world, offset, [parseVisible(data, world)])),
);

Then(
  /^byte (\d+) of the data read is (X'\w\w'(?: or X'\w\w')+)$/,
  check((world, offset: number, values: string) => {
    const allowed = values.split(' or ').map((value) => parseVisible(value, world));
    expectAt(world, offset, allowed);
  }),
);

Then(
  /^(fewer than )?([\d,]+) bytes? (?:is|are) transferred$/,
  check(({ latest }, fewer: string | null, count: string) => {
    const { program, ending } = latest;
    const [expected, limit] = [`${fewer ?? ''}${count}`, parseCount(count)];
    latest.requireProgram(`${expected} bytes`);
    const room = program.reduce((sum, ccw) => sum + ccw.count, 0);
    if (limit > room) throw new Error(`the channel program has room for only ${room} bytes`);

    const { ccw = 0, residual = program[0]?.count ?? 0 } = ending ?? {};
    let bytes = (program[ccw]?.count ?? 0) - residual;
    for (let index = ccw - 1; program[index]?.chainData; index--) bytes += program[index]?.count ?? 0;
    if (fewer ? bytes < limit : bytes === limit) return;
    const message = `${latest.action} transferred ${bytes === 0 ? 'no data' : `too ${bytes < limit ? 'few' : 'many'} bytes`}`;
    throw new Mismatch(message, { expected, actual: `${bytes}`, symptom: `transferred ${bytes}` });
  }),
);

/** Data that an input area could not be taken to hold before anything has been stored in it. */
function parseVisible(text: string, { blocks }: TapeWorld): Uint8Array {
  const data = parseData(text, blocks);
  if (data.length > 0 && Buffer.compare(data, inputArea(data.length)) === 0)
    throw new Error(`an input area is filled with ${text} beforehand, so storing that would not show`);
  return data;
}

function lastInput({ latest }: TapeWorld): InputStorage {
  latest.requireProgram('data');
  return InputStorage.ofLastInput(latest.program, latest.storage);
}

function expectStored(world: TapeWorld, storage: InputStorage, expected: Uint8Array, where = ''): void {
  if (storage.holds(expected)) return;
  const { blocks } = world;
  const actual = storage.stored();
  const what =
    actual.length === 0 ? 'no data' : expected.length === 0 ? 'data where none should come' : 'the wrong data';
  throw new Mismatch(`${storer(world)} stored ${what}${where}`, {
    expected: provenanceOf(expected, blocks),
    actual: provenanceOf(actual, blocks),
    symptom: dataSymptom(expected, actual, blocks),
  });
}

/** The alternatives have one length. */
function expectAt(world: TapeWorld, offset: number, allowed: readonly Uint8Array[]): void {
  const [storage, { blocks }, [first = NO_DATA]] = [lastInput(world), world, allowed];
  const actual = storage.stored(offset + first.length).subarray(offset, offset + first.length);
  if (first.length === 0) throw new Error('the step gives no data to look for');
  if (offset < 0 || actual.length < first.length)
    throw new Error(`the input area has no byte ${offset < 0 ? offset : offset + first.length - 1}`);
  if (allowed.some((data) => Buffer.compare(data, actual) === 0)) return;
  const stored = storage.stored().length > offset ? actual : NO_DATA;
  throw new Mismatch(`${storer(world)} stored ${stored.length > 0 ? 'the wrong' : 'no'} data at byte ${offset}`, {
    expected: allowed.map((data) => blocks.describe(data)).join(' or '),
    actual: blocks.describe(stored),
    symptom: `${dataSymptom(first, stored, blocks)} at ${offset}`,
  });
}

/** In a chain, the command that the program ended at need not be the one that stored the data. */
function storer({ latest }: TapeWorld): string {
  return latest.program.some((ccw) => ccw.chainCommand) ? 'the channel program' : latest.action;
}
