import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { PACKAGE_ROOT } from '../../schemas/package';
import { xmlText } from '../ci/xml';
import type { Run } from '../run';
import type { ModelCoverage } from '../snapshot';
import { describeSummary } from '../summary';
import { siteData } from './site-data';

const SCRIPT = path.join(PACKAGE_ROOT, 'dist', 'site', 'script.js');
const STYLES = path.join(PACKAGE_ROOT, 'dist', 'site', 'styles.css');
const MODEL_COVERAGE = path.join(PACKAGE_ROOT, 'reports', 'snapshots', 'model-coverage.json');

/** False after tsc alone. */
export function siteIsBuilt(): boolean {
  return existsSync(SCRIPT);
}

/** The whole site as one file, with any other targets beside the first. Its policy lets it load nothing, and run no script but its own. */
export function sitePage(run: Run, ...others: readonly Run[]): string {
  const [script, styles] = [readFileSync(SCRIPT, 'utf8'), readFileSync(STYLES, 'utf8')];
  const data = siteData([run, ...others], JSON.parse(readFileSync(MODEL_COVERAGE, 'utf8')) as ModelCoverage);
  const title = xmlText(`tapecert on ${data.runs.map(({ target }) => `${target.name} ${target.version}`).join(', ')}`);
  const summaries = data.runs.map(({ summary }) => describeSummary(summary)).join('; ');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${digest(script)}; style-src ${digest(styles)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<noscript><p>${title}: ${summaries}. This report needs JavaScript; summary.md beside it does not.</p></noscript>
<div id="site"></div>
<script type="application/json" id="data">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>
<script>${script}</script>
</body>
</html>
`;
}

function digest(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}
