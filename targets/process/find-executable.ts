import { accessSync, constants, statSync } from 'node:fs';
import path from 'node:path';

/** The absolute path of a program, looked up on PATH unless its name has a directory in it. */
export function findExecutable(name: string): string | undefined {
  const directories = name.includes(path.sep) ? ['.'] : (process.env.PATH ?? '').split(path.delimiter);
  return directories.map((directory) => path.resolve(directory, name)).find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}
