// Neither Hercules nor the first release's example has changed. So what they failed then and do not fail now is our doing.
const { existsSync } = require('node:fs');
const { compareWithBaseline } = require('../../../dist/reports/comparison');
const { loadWithdrawn, WITHDRAWN_FILE } = require('../../../dist/reports/withdrawn');
const { readJson, updateJson } = require('./files');
const { kept, run, unsound } = require('./runs');
const { baselineName } = require('./table');

const FIRST_RELEASE = 'test/fixtures/first-release';
const NOTHING = { passing: [], unjudged: [] };

function runFirstExample() {
  const options = ['--target', 'exec:python3 -B adapter.py', '--device', '3410', '--tags', 'not @host'];
  return run('first-example', options, `${FIRST_RELEASE}/example`) ? [] : [unsound('first-example')];
}

/** Unless all the runs are here, what the others showed before is kept. */
function updateWithdrawn(herculesRuns, suite, allOfHercules) {
  const example = kept('first-example');
  const trials = [
    ...herculesRuns.flatMap((results) =>
      results.target.devices.map((device) => [`${FIRST_RELEASE}/${baselineName(results.target, device)}`, results]),
    ),
    ...(example ? [[`${FIRST_RELEASE}/example/baseline.json`, example]] : []),
  ];
  const earlier = allOfHercules && example ? NOTHING : loadWithdrawn();
  const [passing, unjudged] = [new Set(earlier.passing), new Set([...earlier.unjudged, ...moved(suite)])];
  for (const [baseline, results] of trials.filter(([file]) => existsSync(file))) {
    const { unexpectedPasses, stale } = compareWithBaseline(readJson(baseline), results, suite.scenarios, NOTHING);
    for (const { id } of unexpectedPasses) passing.add(id);
    for (const { id } of stale) (id.startsWith('dumps:') ? passing : unjudged).add(id);
  }
  return updateJson(WITHDRAWN_FILE, { passing: [...passing].sort(), unjudged: [...unjudged].sort() });
}

/** A scenario in another level may need what some target, which could run it before, does not have. */
function moved({ scenarios }) {
  const then = readJson(`${FIRST_RELEASE}/levels.json`);
  const levelThen = new Map(Object.entries(then).flatMap(([level, ids]) => ids.map((id) => [id, level])));
  return scenarios
    .filter(({ id, level }) => level !== 'core' && (levelThen.get(id) ?? level) !== level)
    .map(({ id }) => id);
}

module.exports = { runFirstExample, updateWithdrawn };
