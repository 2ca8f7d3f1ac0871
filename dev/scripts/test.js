// Runs the test files named, or all of them: Node 20's test runner cannot find TypeScript files by itself.
const { spawnSync } = require('node:child_process');
const { readdirSync, statSync } = require('node:fs');
const { availableParallelism } = require('node:os');
const path = require('node:path');
const { parseArgs } = require('node:util');
const { include } = require('../../tsconfig.json');

const testsIn = (place) =>
  statSync(place).isFile()
    ? [place]
    : readdirSync(place, { recursive: true })
        .filter((name) => name.endsWith('.test.ts'))
        .map((name) => path.join(place, name));

const { values, positionals } = parseArgs({ options: { 'from-git': { type: 'boolean' } }, allowPositionals: true });
if (values['from-git']) process.env.INSTALL_FROM = 'git';
const places = positionals.length > 0 ? positionals : ['test', ...include];
// One file more than there are cores, since many tests spend a while waiting for an emulator or a browser.
const concurrency = availableParallelism() + 1;
const options = ['--require=ts-node/register', '--test-reporter=spec', `--test-concurrency=${concurrency}`];
const tests = spawnSync(process.execPath, ['--test', ...options, ...places.flatMap(testsIn)], { stdio: 'inherit' });
process.exitCode = tests.status ?? 1;
