import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { usualWorkerCount } from './worker-count';

describe('without --parallel', () => {
  for (const [what, spec, scenarios, cores, workers] of [
    ['the model takes a worker for each core', 'reference', 3300, 2, 2],
    ['but no more than have enough to do', 'reference', 3300, 64, 4],
    ['a short run stays in one process', 'reference', 1, 64, 1],
    ['so does Hercules', 'hercules', 3300, 64, 1],
    ['and an adapter, whose copies might share files', 'exec:tapecert serve', 3300, 64, 1],
  ] as const) {
    it(what, () => assert.equal(usualWorkerCount(spec, scenarios, cores), workers));
  }
});
