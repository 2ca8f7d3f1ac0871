// Makes a fresh or outdated checkout ready to run. Plain JavaScript, because nothing is installed yet.
const { spawnSync } = require('node:child_process');
const { statSync } = require('node:fs');

const modifiedMs = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
const installed = modifiedMs('node_modules/.package-lock.json') >= modifiedMs('package-lock.json');

// Installing builds too, through the prepare script.
const command = installed ? 'npm run --silent build' : 'npm ci --include=dev';
process.exitCode = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
