const esbuild = require('esbuild');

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

module.exports = { bundleSite };
