// Keeps Hercules' known causes, its baselines and the table in docs/hercules.md true to each other. None needs Hercules.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { committedBaselines, PAGE, unseenCauses, withTable } from '../dev/scripts/regenerate/table';
import { knownCausesOf } from '../reports/causes/known-causes';
import { loadSuite } from '../suite/suite';

const REMEDY = '"npm run regenerate" mends this, or says how';
const [causes, baselines] = [knownCausesOf('Hercules'), committedBaselines()];

describe("Hercules' known causes", () => {
  it('give the reason of every failure in its baselines', () => {
    const failures = baselines.flatMap(({ failures }) => failures);
    assert.notEqual(failures.length, 0);
    const unexplained = failures.filter(({ reason }) => !causes.some(({ title }) => title === reason));
    assert.deepEqual(unexplained, [], REMEDY);
  });

  it('have different titles, and are each seen in some baseline', () => {
    assert.equal(new Set(causes.map(({ title }) => title)).size, causes.length);
    assert.deepEqual(unseenCauses(causes, baselines), [], REMEDY);
  });

  it('are the table in its page', () => {
    const page = readFileSync(PAGE, 'utf8').replaceAll('\r\n', '\n');
    assert.equal(page, withTable(page, causes, baselines, loadSuite().catalogue), REMEDY);
  });
});
