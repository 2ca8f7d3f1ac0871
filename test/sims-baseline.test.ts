// CI has no SIMH, so its baseline is held to what can be checked without running it.
import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { readJson, ROOT } from './support/tapecert';

const built = (module) => import(path.join(ROOT, 'dist', `${module}.js`));

describe("the baseline of SIMH's IBM 360", () => {
  const { failures, blocked } = readJson(ROOT, 'reports', 'snapshots', 'sims-ibm360-3420.json');

  it('names only scenarios of the suite', async () => {
    const known = new Set((await built('suite/suite')).loadSuite().scenarios.map(({ id }) => id));
    const ids = [...failures, ...blocked].map(({ id }) => id).filter((id) => !id.startsWith('dumps:'));
    assert.deepEqual(
      ids.filter((id) => !known.has(id)),
      [],
    );
  });

  it('has a known cause for each failure, and a failure for each known cause', async () => {
    const causes = (await built('reports/causes/known-causes')).knownCausesOf('SIMH ibm360');
    assert.deepEqual(new Set(failures.map(({ reason }) => reason)), new Set(causes.map(({ title }) => title)));
  });
});
