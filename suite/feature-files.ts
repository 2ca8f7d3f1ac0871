import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface FeatureFile {
  /** From the root, with forward slashes. */
  readonly file: string;
  readonly text: string;
}

/** The files under features/ whose names end so, in a fixed order. */
export function readFeatureFiles(root: string, ending: string): FeatureFile[] {
  return readdirSync(path.join(root, 'features'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => path.posix.join('features', ...name.split(path.sep)))
    .sort()
    .map((file) => ({ file, text: readFileSync(path.join(root, file), 'utf8') }));
}
