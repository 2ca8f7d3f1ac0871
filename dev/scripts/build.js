// Makes dist/ afresh. It checks no types: `npm run typecheck` does that.
const { rmSync } = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');
const { bundleSite } = require('./bundle-site');
const { compileSenseFormats } = require('./sense-formats');
const { fingerprint, markBuilt, modules } = require('./sources');

const FOR_NODE = {
  platform: 'node',
  format: 'cjs',
  target: 'node20',
  supported: { 'dynamic-import': false },
  sourcemap: true,
  logLevel: 'error',
};

/** esbuild exports through getters, which make the recording codes five times slower than plain properties do. */
const PLAIN_EXPORTS = "module.exports = Object.defineProperty({ ...module.exports }, '__esModule', { value: true });";

function transpile() {
  return esbuild.build({
    ...FOR_NODE,
    entryPoints: modules(),
    outbase: '.',
    outdir: 'dist',
    footer: { js: PLAIN_EXPORTS },
  });
}

/** Finding thirty modules would take `sense` and `tape map` longer than their work. The other commands stay apart. */
function bundleCommand() {
  const apart = ({ kind, resolveDir, path: file }) => {
    const inCli = path.relative('cli', path.join(resolveDir, file)).replaceAll(path.sep, '/');
    if (kind === 'dynamic-import' && !/^(sense\/|tape\/|progress)/.test(inCli))
      return { path: `./${inCli}`, external: true };
  };
  return esbuild.build({
    ...FOR_NODE,
    entryPoints: ['cli/main.ts'],
    outfile: 'dist/cli/tapecert.js',
    bundle: true,
    packages: 'external',
    alias: { '#sense-formats': './dist/sense-formats.js' },
    minifyWhitespace: true,
    plugins: [{ name: 'apart', setup: (build) => build.onResolve({ filter: /^\..*\.js$/ }, apart) }],
  });
}

async function build() {
  // Taken first, so that a file saved during the build counts as changed.
  const sources = fingerprint();
  // A step file that has left the source would otherwise still be loaded.
  rmSync('dist', { recursive: true, force: true });
  await transpile();
  compileSenseFormats();
  await Promise.all([bundleSite(), bundleCommand()]);
  markBuilt(sources);
}

build().catch((error) => {
  // esbuild has printed its own errors, with their places.
  if (!error.errors) console.error(error);
  process.exitCode = 1;
});
