import path from 'node:path';
import { badgeSvg } from '../../reports/ci/badge';
import { junitXml } from '../../reports/ci/junit';
import { summaryMarkdown } from '../../reports/ci/summary-markdown';
import type { Run } from '../../reports/run';
import { siteIsBuilt, sitePage } from '../../reports/site/page';
import { writeJson, writeText } from '../files';

/** Returns the path that a reader should open. */
export function writeReports(run: Run, directory: string): string {
  const inside = (file: string): string => path.resolve(directory, file);
  writeJson(inside('results.json'), run.results);
  writeJson(inside('coverage.json'), run.coverage);
  writeText(inside('junit.xml'), junitXml(run));
  writeText(inside('summary.md'), summaryMarkdown(run));
  writeText(inside('badge.svg'), badgeSvg(run.results));
  if (!siteIsBuilt()) {
    console.error('tapecert: index.html is not written, since the site is not built; run "npm run build"');
    return inside('.');
  }
  writeText(inside('index.html'), sitePage(run));
  return inside('index.html');
}
