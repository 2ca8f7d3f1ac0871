// npm runs this after an install and before packing, and also for "npx tapecert" in a clone.
const { execSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const { isBuilt } = require('./sources');

const run = (script) => execSync(`npm run --silent ${script}`, { stdio: ['ignore', 2, 2] });

if (!isBuilt()) run('build');
// "npm start" installs no TypeScript, and running the command needs no declarations.
if (existsSync('node_modules/typescript') && !existsSync('dist/api/index.d.ts')) run('declarations');
