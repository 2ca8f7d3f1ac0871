import assert from 'node:assert/strict';
import { it } from 'node:test';
import fc from 'fast-check';
import { PagedList } from './paged-list';

it('a paged list holds what an array would, though each page is a few items', () => {
  const splices = fc.array(fc.tuple(fc.nat(), fc.nat(12), fc.array(fc.nat(), { maxLength: 3 })));
  fc.assert(
    fc.property(fc.array(fc.nat(), { minLength: 20, maxLength: 60 }), splices, (first, changes) => {
      const [list, array] = [new PagedList(() => 400_000), [...first]];
      for (const item of first) list.push(item);
      for (const [place, count, items] of changes) {
        const start = place % (array.length + 1);
        for (const each of [list, array]) each.splice(start, count, ...items);
        assert.equal(list.at(start >> 1), array[start >> 1]);
      }
      assert.deepEqual([list.length, ...list], [array.length, ...array]);
    }),
    { seed: 3410, numRuns: 60 },
  );
});
