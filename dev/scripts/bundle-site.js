// The site's script and styles. The script holds the model and the step definitions, which were written for Node.
const { readdirSync } = require('node:fs');
const path = require('node:path');
const esbuild = require('esbuild');

const standIn = (name) => path.resolve('site/stage/stand-ins', name);

/** What needs Node, and what the page has in its place. */
const STAND_INS = [
  [/^@cucumber\/cucumber$/, standIn('cucumber.ts')],
  [/\/schemas\/package$/, standIn('package.ts')],
  [/\/suite\/sense-schema$/, standIn('sense-schema.ts')],
];

/** System/3's steps, in their subfolder, need no drive and stay out. */
function allStepDefinitions() {
  const files = readdirSync('step_definitions').filter((file) => file.endsWith('.steps.ts'));
  return { contents: files.map((file) => `import './${file}';`).join('\n'), resolveDir: 'step_definitions' };
}

function useStandIns(build) {
  for (const [filter, file] of STAND_INS) build.onResolve({ filter }, () => ({ path: file }));
  build.onResolve({ filter: /^all-step-definitions$/ }, ({ path: name }) => ({ path: name, namespace: 'made' }));
  build.onLoad({ filter: /^all-step-definitions$/, namespace: 'made' }, allStepDefinitions);
}

const FOR_THE_PAGE = {
  bundle: true,
  minify: true,
  target: 'es2022',
  inject: [standIn('globals.ts')],
  plugins: [{ name: 'stand-ins', setup: useStandIns }],
  logLevel: 'warning',
};

function bundleSite() {
  const entryPoints = { script: 'site/main.tsx', styles: 'site/styles/site.css' };
  return esbuild.build({ ...FOR_THE_PAGE, entryPoints, outdir: 'dist/site' });
}

module.exports = { bundleSite, FOR_THE_PAGE };
