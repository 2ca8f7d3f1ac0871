import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usualWorkerCount } from './worker-count';

describe('without --parallel', () => {
  for (const [what, spec, scenarios, cores, workers] of [
    ['the model takes a worker for each core', 'reference', 3300, 2, 2],
    ['the model takes no more workers than have enough to do', 'reference', 3300, 64, 4],
    ['a short run stays in one process', 'reference', 1, 64, 1],
    ['Hercules takes a worker for each core', 'hercules:./hercules', 1900, 16, 16],
    ['an adapter, whose copies might share files, stays in one process', 'exec:tapecert serve', 3300, 64, 1],
  ] as const) {
    it(what, () => assert.equal(usualWorkerCount(spec, scenarios, cores), workers));
  }
});
