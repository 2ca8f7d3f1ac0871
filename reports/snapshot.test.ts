import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { REFERENCE_NAME } from '../targets/reference/reference-target';
import { madeUpRun } from '../test/support/made-up-run';
import { describeBothCoverages, describeCoverage, measureCoverage } from './coverage';
import { losses, sumByFolder, takeSnapshot } from './snapshot';

const onModel = (outcomes) => madeUpRun(outcomes, { name: REFERENCE_NAME });
const snapshotOf = ({ coverage, results }) => takeSnapshot(coverage, results);

describe('the coverage snapshot', () => {
  const whole = snapshotOf(onModel());
  const smaller = {
    ...whole,
    requirements: { ...whole.requirements, covered: ['3410.a'] },
    scenarios: whole.scenarios.slice(1),
  };

  it('notices lost coverage', () => {
    assert.deepEqual(losses(whole, snapshotOf(onModel({ guess: 'fail' }))), [
      'the requirement 3410.guess has lost its coverage',
    ]);
  });

  it('notices an ID that has gone', () => {
    assert.deepEqual(losses(whole, smaller), [
      'the requirement 3410.guess has disappeared',
      'the scenario erp has disappeared',
    ]);
  });

  it('does not mind additions', () => assert.deepEqual(losses(smaller, whole), []));

  it('comes only from the whole suite on the model, as does the word "covered"', () => {
    for (const run of [madeUpRun(), onModel({ one: null })]) {
      assert.throws(() => snapshotOf(run), /whole suite on the model/);
      assert.match(describeCoverage(run.coverage), /2 of 5 exercised by this run/);
    }
    assert.match(describeCoverage(onModel().coverage), /2 of 5 covered/);
  });
});

it('keeps real programs, what is out of scope and what judges no emulator apart in the coverage', () => {
  const entry = (id, more) => [id, { id, manual: id.split('.')[0], ...more }];
  const catalogue = new Map([
    ...['3410.device', '3410.host', 'guests.ddr'].map((id) => entry(id)),
    entry('3410.unseen', { untestable: 'No host can see it.' }),
    entry('3410.left-out', { untestable: 'Out of scope: diagnostics.' }),
  ]);
  const scenarios = [
    { requirements: ['3410.device', 'guests.ddr'], level: 'core', verdict: 'pass' },
    { requirements: ['3410.device', '3410.host'], level: 'host', verdict: 'pass' },
  ];
  assert.equal(
    describeBothCoverages(measureCoverage({ catalogue, scenarios }, { target: { name: REFERENCE_NAME }, scenarios })),
    '2 of 4 covered (1 of them, 50%, judge no emulator), 1 untestable, 1 out of scope; besides, 1 of 1 from real programs',
  );
});

it("adds up c8's figures by folder", () => {
  const file = (covered) => ({
    lines: { covered, total: 9 },
    branches: { covered, total: 9 },
    functions: { covered, total: 9 },
  });
  const { folders } = sumByFolder({
    total: file(7),
    '/model/x/model/clock.ts': file(1),
    '/x/model/host/recovery/io.ts': file(2),
    '/x/model/host/recovery/reel/actions.ts': file(4),
  });
  assert.deepEqual(
    Object.entries(folders).map(([folder, { lines }]) => `${folder} ${lines.covered}/${lines.total}`),
    ['model 1/9', 'model/host/recovery 6/18'],
  );
});
