import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { findExecutable } from '../../targets/process/find-executable';

export const ROOT = path.join(__dirname, '..', '..');
export const TAPECERT = path.join(ROOT, 'bin', 'tapecert');

let scratchRoot;

/** A new directory, removed when the test file is done. */
export function scratch() {
  if (!scratchRoot) {
    scratchRoot = mkdtempSync(path.join(tmpdir(), 'tapecert-test-'));
    process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));
  }
  return mkdtempSync(path.join(scratchRoot, 'case-'));
}

export const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));

/** The built command, as a user runs it. */
export function tapecert(args, options = {}) {
  return spawnSync(process.execPath, [TAPECERT, ...args], { encoding: 'utf8', maxBuffer: 2 ** 26, ...options });
}

export function run(...args) {
  const out = scratch();
  const outcome = tapecert(['run', '--out', out, ...args]);
  const results = existsSync(path.join(out, 'results.json')) ? readJson(out, 'results.json') : undefined;
  const verdicts = Object.fromEntries(results?.scenarios.map(({ id, verdict }) => [id, verdict]) ?? []);
  return { ...outcome, out, results, verdicts };
}

/** Options for a test that needs a program: skipped without it, except under CI, where it runs and fails. */
export function needs(program, debianPackage = program) {
  const skipped = !findExecutable(program) && !process.env.CI;
  return { skip: skipped && `${program} is not installed; get it with "apt-get install ${debianPackage}"` };
}

/** Options for a test that Windows has no means for. */
export const posixOnly = (what) => ({ skip: process.platform === 'win32' && `it needs ${what}` });

/** Whether to run the tests that would take CI beyond ten minutes. */
export const LONG = Boolean(process.env.LONG);

/** Options for such a test. */
export const long = (options = {}) => (LONG ? options : { skip: 'it is long; set LONG=1' });

let likeCases = 0;

/** Options for one of many like cases that each take seconds. Every other one in a file counts as long. */
export const everyOther = () => (likeCases++ % 2 === 0 ? {} : long());
