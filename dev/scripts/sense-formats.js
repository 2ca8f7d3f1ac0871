const { readdirSync, writeFileSync } = require('node:fs');
const Ajv = require('ajv');
const standaloneCode = require('ajv/dist/standalone');

/** Loading ajv and compiling a schema would take `tapecert sense` several times as long as the rest of its work. */
function compileSenseFormats() {
  const { AJV_OPTIONS, schemaNamed } = require('../../dist/schemas/validate');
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

module.exports = { compileSenseFormats };
