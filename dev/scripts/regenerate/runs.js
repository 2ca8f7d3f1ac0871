// The runs are kept, so that the known causes can be edited and the rest made again without them.
const { spawnSync } = require('node:child_process');
const { existsSync, readdirSync, rmSync, statSync } = require('node:fs');
const path = require('node:path');
const { readJson } = require('./files');

const KEPT = path.resolve('reports/out/regenerate');
const FORMATS = ['aws', 'het'];
const HERCULES_RUNS = ['hercules', 'hyperion'].flatMap((name) => FORMATS.map((format) => `${name}-${format}`));

/** Returns the results, or nothing if the run was not sound. */
function run(name, options, cwd = '.') {
  const out = path.join(KEPT, name);
  const results = path.join(out, 'results.json');
  rmSync(out, { recursive: true, force: true });
  console.error(`Running ${options.join(' ')}`);
  const command = [path.resolve('bin/tapecert'), 'run', ...options, '--timeout', '60', '--out', out];
  const { status } = spawnSync(process.execPath, command, { cwd, stdio: ['ignore', 'ignore', 2] });
  if (status === 0 || status === 1) return readJson(results);
  rmSync(results, { force: true });
  return undefined;
}

const unsound = (name) => `The run ${name} could not be finished, so nothing was made from it. See ${KEPT}/${name}.`;

function runHercules(name, target) {
  return FORMATS.flatMap((format) =>
    run(`${name}-${format}`, ['--target', target, '--image-format', format]) ? [] : [unsound(`${name}-${format}`)],
  );
}

/** The results of a run, if they are newer than every feature and catalogue file. */
function kept(name) {
  const file = path.join(KEPT, name, 'results.json');
  if (!existsSync(file)) return undefined;
  const edits = readdirSync('features', { recursive: true }).map(
    (each) => statSync(path.join('features', each)).mtimeMs,
  );
  return statSync(file).mtimeMs > Math.max(...edits) ? readJson(file) : undefined;
}

module.exports = { HERCULES_RUNS, kept, run, runHercules, unsound };
