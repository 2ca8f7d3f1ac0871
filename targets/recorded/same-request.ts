import { isDeepStrictEqual } from 'node:util';
import { initialStorage } from '../../model/channel/ccw';
import type { TapeRecord } from '../../model/media/medium';
import type { Ccw, Configuration, Medium } from '../target';

const FLAGS = ['chainData', 'chainCommand', 'suppressLength', 'skip'] as const;

export function sameConfiguration(one: Configuration, other: Configuration): boolean {
  return isDeepStrictEqual(JSON.parse(JSON.stringify(one)), JSON.parse(JSON.stringify(other)));
}

export function sameMedium(one: Medium, other: Medium): boolean {
  return (
    Boolean(one.writeProtected) === Boolean(other.writeProtected) &&
    one.lengthInches === other.lengthInches &&
    one.gapInches === other.gapInches &&
    isDeepStrictEqual(one.recording, other.recording) &&
    pairwise(one.records, other.records, sameRecord)
  );
}

export function sameProgram(one: readonly Ccw[], other: readonly Ccw[]): boolean {
  return pairwise(one, other, sameCcw);
}

function sameRecord(one: TapeRecord, other: TapeRecord): boolean {
  if ('data' in one && 'data' in other) return Buffer.compare(one.data, other.data) === 0;
  return 'tapeMark' in one && 'tapeMark' in other;
}

function sameCcw(one: Ccw, other: Ccw): boolean {
  const dataOf = (ccw: Ccw): Uint8Array => (ccw.data?.length === ccw.count ? ccw.data : initialStorage(ccw).data);
  return (
    one.command === other.command &&
    one.to === other.to &&
    FLAGS.every((flag) => Boolean(one[flag]) === Boolean(other[flag])) &&
    one.idaws?.join() === other.idaws?.join() &&
    Buffer.compare(dataOf(one), dataOf(other)) === 0
  );
}

function pairwise<Item>(one: readonly Item[], other: readonly Item[], same: (a: Item, b: Item) => boolean): boolean {
  return one.length === other.length && one.every((item, index) => same(item, other[index] as Item));
}
