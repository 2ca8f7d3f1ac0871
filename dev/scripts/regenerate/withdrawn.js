// Hercules has not changed since the first release. So whatever it failed then and does not fail now is our doing.
const { existsSync } = require('node:fs');
const { compareWithBaseline } = require('../../../dist/reports/comparison');
const { loadWithdrawn, WITHDRAWN_FILE } = require('../../../dist/reports/withdrawn');
const { readJson, updateJson } = require('./files');
const { baselineName } = require('./table');

const FIRST_RELEASE = 'test/fixtures/first-release';
const NOTHING = { passing: [], unjudged: [] };

/** Unless `complete` says that all runs are here, what the others showed is kept. */
function updateWithdrawn(runs, suite, complete) {
  const earlier = complete ? NOTHING : loadWithdrawn();
  const [passing, unjudged] = [new Set(earlier.passing), new Set([...earlier.unjudged, ...moved(suite)])];
  for (const results of runs) {
    const baselines = results.target.devices.map(
      (device) => `${FIRST_RELEASE}/${baselineName(results.target, device)}`,
    );
    for (const file of baselines.filter(existsSync)) {
      const { unexpectedPasses, stale } = compareWithBaseline(readJson(file), results, suite.scenarios, NOTHING);
      for (const { id } of unexpectedPasses) passing.add(id);
      for (const { id } of stale) (id.startsWith('dumps:') ? passing : unjudged).add(id);
    }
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

module.exports = { updateWithdrawn };
