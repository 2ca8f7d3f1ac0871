// Rewrites the committed snapshots from the run that `npm run coverage` has just made, and says what they lose by it.
const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const { losses, sumByFolder, takeSnapshot } = require('../../dist/reports/snapshot');

const COVERAGE = 'reports/snapshots/coverage.json';
const MODEL_COVERAGE = 'reports/snapshots/model-coverage.json';

const read = (file) => JSON.parse(readFileSync(file, 'utf8'));
const write = (file, content) => writeFileSync(file, `${JSON.stringify(content, null, 1)}\n`);

const snapshot = takeSnapshot(read('reports/out/coverage.json'), read('reports/out/results.json'));
for (const loss of existsSync(COVERAGE) ? losses(read(COVERAGE), snapshot) : []) console.error(`Warning: ${loss}`);
write(COVERAGE, snapshot);
write(MODEL_COVERAGE, sumByFolder(read('coverage/coverage-summary.json')));
console.error(`Updated ${COVERAGE} and ${MODEL_COVERAGE}`);
