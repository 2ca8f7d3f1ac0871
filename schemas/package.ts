import { readFileSync } from 'node:fs';
import path from 'node:path';

const manifest = require.resolve('tapecert/package.json');

/** Where the features and schemas lie, whether the code runs from its source or from dist/. */
export const PACKAGE_ROOT = path.dirname(manifest);

export const VERSION = (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version;
