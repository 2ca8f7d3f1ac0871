import { readdirSync, statSync } from 'node:fs';
import path from 'node:path';

/** The source files that a file or folder stands for, from the root and with forward slashes. */
export function sourcesUnder(place: string, root: string): string[] {
  return filesUnder(place, root).filter((file) => file.endsWith('.ts') && !/\.(test|d)\.ts$/.test(file));
}

export function unitTestsUnder(place: string, root: string): string[] {
  return filesUnder(place, root).filter((file) => file.endsWith('.test.ts'));
}

function filesUnder(place: string, root: string): string[] {
  const absolute = path.resolve(root, place);
  const found = statSync(absolute, { throwIfNoEntry: false });
  if (!found) throw new Error(`${place} does not exist`);
  return (found.isDirectory() ? readdirSync(absolute, { recursive: true, encoding: 'utf8' }) : [''])
    .map((name) => path.relative(root, path.join(absolute, name)).replaceAll(path.sep, '/'))
    .sort();
}
