// Makes a fresh or outdated checkout ready to run, and with --dev, ready to test. It does only what is not yet done.
// Plain JavaScript, because nothing may be installed yet.
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const { isBuilt } = require('./sources');

const forTests = process.argv.includes('--dev');

const packagesIn = (lockFile) => (existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {});

function isInstalled() {
  // npm keeps a lock file of what it has put in node_modules.
  const installed = packagesIn('node_modules/.package-lock.json');
  return Object.entries(packagesIn('package-lock.json'))
    .filter(([place, { dev, optional, devOptional }]) => place && !optional && (forTests || !(dev || devOptional)))
    .every(([place, { version }]) => place in installed && installed[place].version === version);
}

/** Through the shell, since on Windows npm is a batch file. Standard output is left to the command that follows. */
function run(command) {
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

if (!isInstalled()) {
  // Whoever has the development tools keeps them.
  const tools = forTests || existsSync('node_modules/typescript') ? '--include=dev' : '--omit=dev';
  run(`npm ci ${tools} --ignore-scripts --prefer-offline --no-audit --no-fund`);
}
if (!isBuilt()) run('node dev/scripts/build.js');
if (forTests && !existsSync('dist/api/index.d.ts')) run('npm run --silent declarations');
