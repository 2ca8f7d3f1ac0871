import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { long, needs, readJson, ROOT, scratch, tapecert } from './support/tapecert';

function runIn(folder, ...args) {
  const out = scratch();
  const { status, stdout, stderr } = tapecert(
    ['run', '--target', 'exec:python3 -B adapter.py', '--out', out, ...args],
    {
      cwd: folder,
    },
  );
  return { status, output: stdout + stderr, results: readJson(out, 'results.json') };
}

describe('the example adapter', needs('python3'), () => {
  const folder = path.join(ROOT, 'examples', 'python');

  it('is granted Essential on the 3420', () => {
    const { status, output, results } = runIn(folder, '--device', '3420', '--tags', '@essential');
    assert.equal(status, 0, output);
    const { granted, summary } = results.certificates.find(({ level }) => level === 'essential');
    assert.equal(granted, true, output);
    assert.ok(summary.pass > 200, JSON.stringify(summary));
  });

  // In parallel: every worker must find a relative path from the adapter's folder.
  it('fails what its baseline says, and nothing else', long(), () => {
    const options = ['--tags', 'not @host', '--parallel', '2'];
    const { status, output, results } = runIn(folder, ...options, '--baseline', 'baseline.json');
    assert.equal(status, 0, output);
    assert.ok(results.summary.pass > 200, JSON.stringify(results.summary));
  });
});

describe('the example adapter of the first release', needs('python3'), () => {
  const folder = path.join(ROOT, 'test', 'fixtures', 'first-release', 'example');

  it('is still judged, and is not asked for what its greeting does not declare', () => {
    const { scenarios, summary } = runIn(folder, '--device', '3410', '--tags', '@core').results;
    assert.ok(summary.pass > 50 && summary.fail > 0 && summary.error === 0, JSON.stringify(summary));
    const indirect = scenarios.filter(({ id }) => id.includes('guests.indirect.'));
    assert.ok(indirect.length > 0);
    for (const { verdict, problem } of indirect) {
      assert.equal(verdict, 'untested');
      assert.match(problem.message, /lacks the facility "indirect-data-addressing"/);
    }
  });

  it('still agrees with its baseline on the scenarios that it lists', () => {
    const ids = readJson(folder, 'baseline.json').failures.map(({ id }) => id);
    // The other entries are sense dumps that broke their schema, which cannot be selected.
    const listed = ids.filter((id) => !id.startsWith('dumps:')).flatMap((id) => ['--scenario', id]);
    const { status, output } = runIn(folder, '--baseline', 'baseline.json', ...listed);
    assert.equal(status, 0, output);
  });
});
