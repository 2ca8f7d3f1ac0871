// Brings up to date every committed file that is made from a run, and says what is left for a person.
const { spawnSync } = require('node:child_process');
const { updateExample } = require('./regenerate/example');
const { updateFromHercules } = require('./regenerate/hercules');
const { runHercules } = require('./regenerate/runs');
const { runFirstExample } = require('./regenerate/withdrawn');
const { findExecutable } = require('../../dist/targets/process/find-executable');

const { HYPERION } = process.env;

/** Each returns what it leaves for a person. */
const PARTS = {
  coverage() {
    const { status } = spawnSync('npm run --silent snapshot', { shell: true, stdio: ['ignore', 'ignore', 2] });
    return status === 0 ? [] : ['The coverage snapshots are as they were: the model fails. "npm start" shows how.'];
  },
  example: async () =>
    findExecutable('python3')
      ? [...(await updateExample()), ...runFirstExample()]
      : ["Install python3, for the example's baseline."],
  hercules: () =>
    findExecutable('hercules') ? runHercules('hercules', 'hercules') : ['Install Hercules 3.13, for its baselines.'],
  hyperion: () => (HYPERION ? runHercules('hyperion', `hercules:${HYPERION}`) : ['Set HYPERION to its executable.']),
  // Whatever is made from the runs above, which are kept.
  table: updateFromHercules,
};

async function main(asked) {
  const unknown = asked.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown) throw new Error(`there is no part "${unknown}": use ${Object.keys(PARTS).join(', ')}`);
  const parts = new Set(asked.length > 0 ? asked : Object.keys(PARTS));
  if (asked.length === 0 && !HYPERION) {
    parts.delete('hyperion');
    console.error("HYPERION does not name an executable, so Hyperion's baselines stay as they are.");
  }
  if (['example', 'hercules', 'hyperion'].some((part) => parts.has(part))) parts.add('table');

  const left = [];
  for (const [part, update] of Object.entries(PARTS)) if (parts.has(part)) left.push(...(await update()));
  console.log(left.length > 0 ? ['Left for a person:', ...left].join('\n\n') : 'Nothing is left for a person.');
  return left.length > 0 ? 1 : 0;
}

main(process.argv.slice(2)).then(
  (status) => (process.exitCode = status),
  (error) => {
    console.error(`regenerate: ${error.message}`);
    process.exitCode = 2;
  },
);
