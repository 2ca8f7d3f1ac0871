const { existsSync, readFileSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const prettier = require('prettier');

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

/** Writes a file as the format check wants it, and says so if that changes it. */
async function update(file, text) {
  const { ignored } = await prettier.getFileInfo(file, { ignorePath: '.prettierignore' });
  const options = { ...(await prettier.resolveConfig(file)), filepath: file };
  const formatted = ignored ? text : await prettier.format(text, options);
  if (existsSync(file) && readFileSync(file, 'utf8') === formatted) return;
  writeFileSync(file, formatted);
  console.error(`Updated ${path.relative('.', file)}`);
}

const updateJson = (file, content) => update(file, `${JSON.stringify(content, null, 2)}\n`);

module.exports = { readJson, update, updateJson };
