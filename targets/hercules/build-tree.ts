import { existsSync, readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { TargetError } from '../target';

/** The loadable module that has all of Hercules' tape code. */
const TAPE_MODULE = /^hdt3420\.(so|dylib|dll)$/;
/** Where libtool leaves what it builds. The `hercules` beside this folder is a script that runs the one in it. */
const LIBTOOL_FOLDER = '.libs';

export interface Installation {
  readonly executable: string;
  /** What `ownModules` says of it. */
  readonly modules: string | undefined;
}

/**
 * The folder of modules that belongs to a Hercules which has been built but not installed. Left to itself, Hercules 3
 * loads the installed modules, and the suite would judge other code than was built.
 */
export function ownModules(executable: string): string | undefined {
  const beside = path.dirname(realpathSync(executable));
  const libtool = path.basename(beside) === LIBTOOL_FOLDER ? beside : path.join(beside, LIBTOOL_FOLDER);
  const built = ['hercules', 'lt-hercules'].some((name) => existsSync(path.join(libtool, name)));
  const folder = built ? libtool : beside;
  if (readdirSync(folder).some((name) => TAPE_MODULE.test(name))) return folder;
  if (built)
    throw new TargetError(`${folder} has no tape module (hdt3420), so that build is not whole; run make again`);
  return undefined;
}

/** Hercules 3 loads the module of its console before it reads `-p`, so the system's loader must find that one. */
export function environmentFor(modules: string): NodeJS.ProcessEnv {
  const LD_LIBRARY_PATH = [modules, process.env.LD_LIBRARY_PATH].filter(Boolean).join(path.delimiter);
  return { HERCULES_LIB: modules, LD_LIBRARY_PATH };
}
