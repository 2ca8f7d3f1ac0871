import assert from 'node:assert/strict';
import path from 'node:path';
import { it } from 'node:test';
import { needs, readJson, ROOT, scratch, tapecert } from './support/tapecert';

// In its own folder, and in parallel: every worker must find a relative path from there.
it('the example adapter passes some of Core, and fails what its baseline says', needs('python3'), () => {
  const out = scratch();
  const { status, stdout, stderr } = tapecert(
    [
      ...['run', '--target', 'exec:python3 -B adapter.py', '--device', '3410', '--tags', 'not @host'],
      ...['--baseline', 'baseline.json', '--parallel', '2', '--out', out],
    ],
    { cwd: path.join(ROOT, 'examples', 'python') },
  );
  assert.equal(status, 0, stdout + stderr);
  const { granted, summary } = readJson(out, 'results.json').certificates.find(({ level }) => level === 'core');
  assert.equal(granted, false);
  assert.ok(summary.pass > 50 && summary.fail > 20, JSON.stringify(summary));
});
