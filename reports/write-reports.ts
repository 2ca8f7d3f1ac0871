import path from 'node:path';
import { badgeSvg } from './ci/badge';
import { junitXml } from './ci/junit';
import { summaryMarkdown } from './ci/summary-markdown';
import type { Run } from './run';
import { siteIsBuilt, sitePage } from './site/page';
import { writeJson, writeText } from '../suite/files';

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
