// A sample of the bugs. BUGS=all takes every one, and any other value is a pattern for "DEVICE: NAME".
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { DEFAULT_PROGRAMS } from '../../../cli/explore/definition';
import { foundFeature } from '../../../cli/explore/texts';
import { gatherResults } from '../../../reports/results';
import { explore } from '../../../runner/explore/explore';
import { loadOwnScenarios } from '../../../suite/own-features';
import { scratch } from '../../support/tapecert';
import { conclusionsOn, suite } from '../run';
import { modelWith } from '../wrapper';
import { allBugs, type Bug, hooking } from './bug';

/** One each of history, size, data and the tape's safeguards, and each quick to find. */
const SAMPLE = [
  '3420: a Write after Backspace File lands beyond the mark',
  '3420: a block of over 32,767 bytes is cut there',
  '3410: trailing blanks are dropped',
  '3480: file protection is checked only for the first command of a channel program',
];
const origin = { spec: 'reference' };

function chosen(bugs: Bug[], choice = process.env.BUGS) {
  if (choice === undefined)
    return SAMPLE.map((title) => bugs.find(({ device, name }) => title === `${device}: ${name}`) ?? assert.fail(title));
  return bugs.filter(({ device, name }) => choice === 'all' || new RegExp(choice).test(`${device}: ${name}`));
}

/** The scenarios that refuse the device Essential. The sequences go first, a scenario at a time, the longest last. */
async function refusal({ device, wrapper }: Bug) {
  const target = modelWith(wrapper);
  const essential = suite.scenarios.filter((scenario) => scenario.device === device && scenario.essential);
  const sequences = essential.filter(({ file }) => file.startsWith('features/sequences/')).reverse();
  for (const scenarios of [...sequences.map((one) => [one]), essential.filter((one) => !sequences.includes(one))]) {
    const results = gatherResults(
      suite,
      origin,
      await target.greet(),
      scenarios,
      await conclusionsOn(target, scenarios),
    );
    const { fail } = results.certificates.find(({ level }) => level === 'essential').obstacles;
    if (fail.length > 0) return results.scenarios.filter(({ id }) => fail.includes(id));
  }
  return [];
}

/** At the default seed and budget, but no further than the first finding. */
function exploration({ device, wrapper }: Bug, programs = DEFAULT_PROGRAMS) {
  const found = new AbortController();
  const options = {
    origin,
    device,
    catalogue: suite.catalogue,
    seed: 1,
    programs,
    signal: found.signal,
    onFinding: () => found.abort(),
  };
  return explore(modelWith(wrapper), options);
}

describe('a bug that depends on history, size or data', async () => {
  it('is not made by the hooks alone', async () => {
    const { findings, programs } = await exploration(
      { name: 'none', device: '3480', wrapper: hooking(() => {}) },
      1000,
    );
    assert.deepEqual({ findings, programs }, { findings: [], programs: 1000 });
  });

  for (const device of process.env.BUGS ? ['3410', '3420', '3480'] : []) {
    it(`is not refused Essential for the hooks alone: ${device}`, async () => {
      const failures = await refusal({ name: 'none', device, wrapper: hooking(() => {}) });
      assert.deepEqual(
        failures.map(({ id }) => id),
        [],
      );
    });
  }

  for (const bug of chosen(await allBugs())) {
    it(`is refused Essential: ${bug.device}: ${bug.name}`, async (test) => {
      const [failure] = await refusal(bug);
      assert.ok(failure, 'no scenario of Essential fails');
      test.diagnostic(`${failure.id} accuses ${failure.broken}`);
      // The sample has no time to hold the hooks alone to all of Essential.
      if (process.env.BUGS) return;
      const scenario = suite.scenarios.filter(({ id }) => id === failure.id);
      const [control] = (await conclusionsOn(modelWith(hooking(() => {})), scenario)).values();
      assert.equal(control.verdict, 'pass');
    });

    it(`is found by explore: ${bug.device}: ${bug.name}`, async (test) => {
      const explored = await exploration(bug);
      assert.notDeepEqual(explored.findings, []);
      test.diagnostic(
        `after ${explored.programs}: ${explored.findings.map(({ requirement, title }) => `${requirement}: ${title}`).join('; ')}`,
      );

      const feature = path.join(scratch(), 'found.feature');
      writeFileSync(feature, foundFeature(explored));
      const found = loadOwnScenarios([feature], suite.catalogue);
      for (const [target, verdict] of [
        [modelWith(bug.wrapper), 'fail'],
        [modelWith(), 'pass'],
      ] as const) {
        const verdicts = [...(await conclusionsOn(target, found)).values()].map((conclusion) => conclusion.verdict);
        assert.deepEqual(
          verdicts,
          found.map(() => verdict),
          foundFeature(explored),
        );
      }
    });
  }
});
