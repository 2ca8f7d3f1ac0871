// What dist/ is made from, and whether it is up to date. It needs nothing to be installed.
const { createHash } = require('node:crypto');
const { existsSync, readdirSync, readFileSync, writeFileSync } = require('node:fs');
const { include, exclude } = require('../../tsconfig.json');

const STAMP = 'dist/sources.sha256';
const SOURCE = /(?<!\.test)\.(tsx?|js|css)$|\.schema\.json$|(package|package-lock|tsconfig.*)\.json$/;

/** With forward slashes on every system. */
function sourcesIn(folders) {
  return folders
    .filter((folder) => existsSync(folder))
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => SOURCE.test(file) && !file.startsWith('reports/out/'))
    .sort();
}

/** Each of these becomes one file of dist/. */
function modules() {
  const excluded = (file) => exclude.some((folder) => file.startsWith(`${folder}/`));
  return sourcesIn(include).filter((file) => /(?<!\.d)\.ts$/.test(file) && !excluded(file));
}

function fingerprint() {
  const hash = createHash('sha256');
  for (const file of [
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    ...sourcesIn([...include, 'site', 'dev/scripts']),
  ])
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();
const markBuilt = (sources) => writeFileSync(STAMP, sources);

module.exports = { fingerprint, isBuilt, markBuilt, modules };
