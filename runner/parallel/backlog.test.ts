import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { Backlog } from './backlog';

const scenariosOf = (counts) =>
  Object.entries(counts).flatMap(([device, length]) =>
    Array.from({ length }, (_, index) => ({ id: `${device}.${index}`, device })),
  );
const idsOf = (scenarios) => scenarios.map(({ id }) => id).sort();

describe('the backlog', () => {
  it('gives out every scenario once, in batches for one device', () => {
    const count = fc.nat(300);
    fc.assert(
      fc.property(fc.record({ a: count, b: count, c: count }), fc.integer({ min: 1, max: 999 }), (counts, workers) => {
        const scenarios = scenariosOf(counts);
        const backlog = new Backlog(scenarios, workers);
        const batches = [];
        for (let batch = backlog.take(); batch.length > 0; batch = backlog.take(batch)) batches.push(batch);
        assert.deepEqual(idsOf(batches.flat()), idsOf(scenarios));
        for (const batch of batches) assert.equal(new Set(batch.map(({ device }) => device)).size, 1);
      }),
      { seed: 3410, numRuns: 40 },
    );
  });

  it('has something for each worker, however few the scenarios', () => {
    const backlog = new Backlog(scenariosOf({ a: 3 }), 3);
    assert.deepEqual(
      [1, 2, 3, 4].map(() => backlog.take().length),
      [1, 1, 1, 0],
    );
  });

  it('keeps a worker with its device, and starts another on the one with most left', () => {
    const backlog = new Backlog(scenariosOf({ a: 400, b: 500 }), 2);
    const first = backlog.take();
    assert.deepEqual(
      [first, backlog.take(first), backlog.take()].map(([{ device }]) => device),
      ['b', 'b', 'a'],
    );
  });
});
