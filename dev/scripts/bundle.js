// The part of the build that follows tsc: the sense validators, the site, and the command.
const { readdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const Ajv = require('ajv');
const standaloneCode = require('ajv/dist/standalone');
const esbuild = require('esbuild');
const { AJV_OPTIONS, schemaNamed } = require('../../dist/schemas/validate');

/** Loading ajv and compiling a schema would take `tapecert sense` several times as long as the rest of its work. */
function compileSenseFormats() {
  const ajv = new Ajv({ ...AJV_OPTIONS, messages: false, code: { source: true, optimize: 2 } });
  const names = readdirSync('schemas/sense').map((file) => `sense/${file.replace('.schema.json', '')}`);
  // Only the rules: the decoder gives a dump the right shape, and checking that again would be most of the code.
  for (const name of names) ajv.addSchema({ allOf: schemaNamed(name).allOf }, name);
  const source = `
    const validators = {};
    ((exports) => { ${standaloneCode(ajv, Object.fromEntries(names.map((name) => [name, name])))} })(validators);
    exports.SENSE_FORMATS = new Map(Object.entries(validators).map(([name, validate]) => [
      name,
      { name, schema: JSON.parse(schemas[name]), violations: (dump) => (validate(dump) ? [] : validate.errors) },
    ]));`;
  const schemas = Object.fromEntries(names.map((name) => [name, JSON.stringify(schemaNamed(name))]));
  writeFileSync('dist/sense-formats.js', `const schemas = ${JSON.stringify(schemas)};${source}`);
}

function bundleSite() {
  return esbuild.build({
    entryPoints: { script: 'reports/site/browser/main.tsx', styles: 'reports/site/browser/styles/site.css' },
    outdir: 'dist/site',
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
  });
}

/** Finding thirty modules would take `sense` and `tape map` longer than their work. The large commands stay apart. */
function bundleCommand() {
  const apart = ({ resolveDir, path: file }) => ({
    path: `./${path.relative('dist/cli', path.join(resolveDir, file)).replaceAll(path.sep, '/')}`,
    external: true,
  });
  return esbuild.build({
    entryPoints: ['dist/cli/main.js'],
    outfile: 'dist/cli/tapecert.js',
    bundle: true,
    platform: 'node',
    packages: 'external',
    alias: { '#sense-formats': './dist/sense-formats.js' },
    supported: { 'dynamic-import': false },
    minifyWhitespace: true,
    sourcemap: true,
    logLevel: 'error',
    plugins: [
      { name: 'apart', setup: (build) => build.onResolve({ filter: /^\.\/(run|serve|diff|ocl)\.js$/ }, apart) },
    ],
  });
}

compileSenseFormats();
bundleSite();
bundleCommand();
