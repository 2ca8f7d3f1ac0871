const { readFileSync } = require('node:fs');
const { readJson, update } = require('./files');
const { run, unsound } = require('./runs');

const FOLDER = 'examples/python';
const BASELINE = `${FOLDER}/baseline.json`;

/** The run that test/example.test.ts holds to the baseline. */
const OPTIONS = ['--target', 'exec:python3 -B adapter.py', '--tags', 'not @host', '--parallel', '2'];

async function updateExample() {
  if (!run('example', [...OPTIONS, '--baseline', 'baseline.json', '--update-baseline'], FOLDER))
    return [unsound('example')];
  await update(BASELINE, readFileSync(BASELINE, 'utf8'));
  const unexplained = readJson(BASELINE).failures.flatMap(({ id, reason }) => (reason ? [] : id));
  if (unexplained.length === 0) return [];
  return [[`Mend the example, or give a reason in ${BASELINE}, for:`, ...unexplained].join('\n  ')];
}

module.exports = { updateExample };
