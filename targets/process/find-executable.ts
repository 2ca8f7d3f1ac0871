import path from 'node:path';
import which from 'which';

/** The absolute path of a program, looked up on PATH unless its name has a directory in it. On Windows it may omit `.exe`. */
export function findExecutable(name: string): string | undefined {
  const found = which.sync(name, { nothrow: true });
  return found ? path.resolve(found) : undefined;
}
