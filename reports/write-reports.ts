import path from 'node:path';
import { writeJson, writeText } from '../suite/files';
import { badgeSvg } from './ci/badge';
import { junitXml } from './ci/junit';
import { summaryMarkdown } from './ci/summary-markdown';
import type { Run } from './run';
import { siteIsBuilt, sitePage } from './site/page';

/** Returns the path that a reader should open. */
export function writeReports(run: Run, directory: string): string {
  writeFiles(run, directory);
  return writeSite([run], directory);
}

/** One site for several targets, and a folder for each with its other files, such as `1-hercules-3.13`. */
export function writeSideBySide(runs: readonly [Run, ...Run[]], directory: string): string {
  for (const [index, run] of runs.entries()) {
    const { name, version } = run.results.target;
    const words = `${name} ${version}`.toLowerCase().match(/[a-z0-9]+(\.[0-9]+)*/g) ?? [];
    writeFiles(run, path.join(directory, [index + 1, ...words].join('-').slice(0, 60)));
  }
  return writeSite(runs, directory);
}

function writeFiles(run: Run, directory: string): void {
  const inside = (file: string): string => path.resolve(directory, file);
  writeJson(inside('results.json'), run.results);
  writeJson(inside('coverage.json'), run.coverage);
  writeText(inside('junit.xml'), junitXml(run));
  writeText(inside('summary.md'), summaryMarkdown(run));
  writeText(inside('badge.svg'), badgeSvg(run.results));
}

function writeSite(runs: readonly [Run, ...Run[]], directory: string): string {
  if (!siteIsBuilt()) {
    console.error('tapecert: index.html is not written, since the site is not built; run "npm run build"');
    return path.resolve(directory);
  }
  const file = path.resolve(directory, 'index.html');
  writeText(file, sitePage(...runs));
  return file;
}
