import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { select } from '../suite/selection';
import { loadSuite } from '../suite/suite';
import { everyOther, ROOT, run, scratch } from './support/tapecert';

const reading = (tags: string, expected = 'A') => `${tags}
Feature: Mine
  Scenario: Reading é
    Given a subsystem with a reel holding A, B
    When the host issues Read Forward (02)
    Then the data read is block ${expected}
`;

function folderOf(files: Record<string, string | Buffer>) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

describe('run --features', () => {
  it('runs files and folders however they are saved and named, in workers too', () => {
    const folder = folderOf({
      'deep/[a] {b,c}.feature': Buffer.from(`\ufeff${reading('@3410 @wip').replaceAll('\n', '\r\n')}`, 'utf16le'),
      'deep/twin.feature': `\ufeff${reading('@3410', 'B')}`,
      'loose.txt': reading('@3420 @stc3800 @stc.read.block', 'B'),
    });
    const places = ['deep', 'loose.txt', 'deep/twin.feature'].flatMap((name) => [
      '--features',
      path.join(folder, name),
    ]);
    const { status, verdicts, results } = run(...places, '--parallel', '2');
    assert.deepEqual(verdicts, {
      'own:3410:reading': 'pass',
      'own:3410:reading+2': 'fail',
      'own:stc3800:stc.read.block': 'fail',
      'own:3420:stc.read.block': 'fail',
    });
    assert.deepEqual(results.scenarios.at(-1).broken, ['stc.read.block']);
    assert.equal(results.scenarios[0].name, 'Reading é');
    assert.equal(status, 1);
  });

  it("earns no certificate with the suite's own text, and leaves the suite's baseline alone", () => {
    const failures = [{ id: '3410.read.block' }];
    const baseline = path.join(folderOf({ 'b.json': JSON.stringify({ formatVersion: 1, failures }) }), 'b.json');
    const features = path.join(ROOT, 'features', '3410', 'commands', 'read.feature');
    const { status, results } = run('--features', features, '--baseline', baseline, '--update-baseline');
    assert.equal(status, 0);
    assert.deepEqual(results.certificates, []);
    assert.deepEqual(JSON.parse(readFileSync(baseline, 'utf8')).failures, failures);
  });

  for (const [what, text, line] of [
    ['bad Gherkin', `${reading('@3410')}  Nonsense\n`, 7],
    ['an unknown requirement', reading('@3410 @3410.read.blok'), 3],
    ['a missing device', reading(''), 3],
    ['an undefined step', reading('@3410').replace('the host issues', 'the host sings'), 5],
    ['a wrong command name', reading('@3410').replace('Read Forward', 'Write'), 5],
  ] as const) {
    it(`names the file and line of ${what}`, everyOther(), () => {
      const { status, stdout, stderr } = run('--features', folderOf({ 'mine.feature': text }));
      assert.equal(status, 2);
      assert.match(stdout + stderr, new RegExp(`mine\\.feature:${line}: `));
    });
  }
});

it('hints at the prefix that an ID lacks', () => {
  const selection = { devices: ['3420'], ids: ['stc.write.block/18'] };
  assert.throws(() => select(loadSuite().scenarios, selection), /did you mean "3420:stc\.write\.block\/18"/);
});
