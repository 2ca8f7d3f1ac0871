// The part of the build that follows tsc: the sense schemas' validators, the parsed suite, and the site's script and styles.
const { readdirSync, writeFileSync } = require('node:fs');
const Ajv = require('ajv');
const standaloneCode = require('ajv/dist/standalone');
const esbuild = require('esbuild');
const { AJV_OPTIONS, schemaNamed } = require('../dist/schemas/validate');
const { saveParsedSuite } = require('../dist/suite/suite');

/** Loading ajv and compiling a schema would take `tapecert sense` several times as long as the rest of its work. */
function compileSenseFormats() {
  const ajv = new Ajv({ ...AJV_OPTIONS, messages: false, code: { source: true, optimize: false } });
  const names = readdirSync('schemas/sense').map((file) => `sense/${file.replace('.schema.json', '')}`);
  for (const name of names) ajv.addSchema(schemaNamed(name), name);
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

compileSenseFormats();
saveParsedSuite();
esbuild.buildSync({
  entryPoints: { script: 'reports/site/browser/main.tsx', styles: 'reports/site/browser/styles/site.css' },
  outdir: 'dist/site',
  bundle: true,
  minify: true,
  target: 'es2022',
  logLevel: 'warning',
});
