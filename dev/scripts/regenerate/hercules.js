// From the runs on Hercules: the symptoms of its known causes, its baselines, what is withdrawn, and the table.
const { existsSync, readFileSync } = require('node:fs');
const { EMPTY_BASELINE } = require('../../../dist/reports/baseline');
const { knownCausesOf } = require('../../../dist/reports/causes/known-causes');
const { groupBy } = require('../../../dist/reports/group-by');
const { judge } = require('../../../dist/reports/results');
const { updateBaseline } = require('../../../dist/reports/update-baseline');
const { loadSuite } = require('../../../dist/suite/suite');
const { update, updateJson } = require('./files');
const { HERCULES_RUNS, kept } = require('./runs');
const { recordSymptoms } = require('./symptoms');
const { baselineName, committedBaselines, PAGE, unseenCauses, withTable } = require('./table');
const { updateWithdrawn } = require('./withdrawn');

async function updateFromHercules() {
  const suite = loadSuite();
  const stored = HERCULES_RUNS.flatMap((name) => kept(name) ?? []);
  const complete = stored.length === HERCULES_RUNS.length;
  if (stored.length === 0)
    console.error('No run on Hercules is as new as the features, so its baselines stay as they are.');
  const toReread = await recordSymptoms(stored, suite.catalogue, complete);
  // Judged again, by the known causes as they are now.
  const runs = stored.map((results) => judge(suite, results));
  for (const results of runs) await updateBaselines(results, suite);
  await updateWithdrawn(runs, suite, complete);

  const [causes, baselines] = [knownCausesOf('Hercules'), committedBaselines()];
  await update(PAGE, withTable(readFileSync(PAGE, 'utf8'), causes, baselines, suite.catalogue));
  return [
    ...unknownCauses(runs),
    ...toReread,
    ...unseenCauses(causes, baselines).map(
      (title) => `No baseline has the known cause "${title}". Remove it, if it is gone.`,
    ),
  ];
}

/** Made afresh, since each reason is the title of a known cause. HET has a baseline only where it has differed from AWS. */
async function updateBaselines(results, suite) {
  for (const [device, scenarios] of groupBy(results.scenarios, (scenario) => scenario.device)) {
    const ofDevice = judge(suite, { suite: results.suite, target: results.target, scenarios });
    const baseline = updateBaseline(EMPTY_BASELINE, ofDevice, { stale: [], excused: [] });
    const [file, aws] = [results.target, { ...results.target, imageFormat: 'aws' }].map(
      (target) => `reports/snapshots/${baselineName(target, device)}`,
    );
    const asAws = existsSync(aws) && JSON.stringify(JSON.parse(readFileSync(aws, 'utf8'))) === JSON.stringify(baseline);
    if (existsSync(file) || !asAws) await updateJson(file, baseline);
  }
}

function unknownCauses(runs) {
  const seen = new Set();
  return runs.flatMap(({ causes, target }) =>
    causes.flatMap(({ known, title, happens, wanted, requirements, example }) => {
      if (known || seen.has(requirements.join())) return [];
      seen.add(requirements.join());
      return [
        `Hercules ${target.version}, with ${target.imageFormat} images, fails ${example} for no known cause.`,
        title,
        happens,
        `The manual: ${wanted}`,
        `Mend the scenario, or name in reports/known-causes.yaml: ${requirements.join(', ')}`,
      ].join('\n  ');
    }),
  );
}

module.exports = { updateFromHercules };
