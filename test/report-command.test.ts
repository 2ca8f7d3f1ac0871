import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { complaint } from '../schemas/validate';
import { flawed, MARK, NO_MARK, only } from './support/flawed';
import { readJson, ROOT, run, scratch, tapecert } from './support/tapecert';

const FIRST_RELEASE = path.join(ROOT, 'test', 'fixtures', 'first-release', 'results.json');
const SELECTION = [...flawed('unit-check'), ...only(MARK, NO_MARK, '3410.write.replaces')];

function report(...args) {
  const out = path.join(scratch(), 'report');
  return { out, ...tapecert(['report', ...args, '--out', out]) };
}

describe('tapecert report', () => {
  let whole, first, second;
  before(() => {
    [whole, first, second] = [[], ['--shard', '1/2'], ['--shard', '2/2']].map(
      (shard) => run(...SELECTION, ...shard).out,
    );
  });

  it('joins shards, in any order, into the files that the whole run writes', () => {
    const { status, out, stderr } = report(second, path.join(first, 'results.json'));
    assert.equal(status, 0, stderr);
    assert.equal(readJson(out, 'results.json').causes.length, 1);
    assert.deepEqual(readdirSync(out), readdirSync(whole));
    for (const file of readdirSync(whole))
      assert.ok(readFileSync(path.join(out, file)).equals(readFileSync(path.join(whole, file))), file);
  });

  it('names a shard that is missing or repeated, and writes nothing', () => {
    const { status, stderr, out } = report(first, first);
    assert.match(stderr, /shard 1\/2 of Flawed .* is repeated, in .* and .*; shard 2\/2 of Flawed .* is missing\n$/);
    assert.deepEqual([status, existsSync(out)], [2, false]);
  });

  it('joins the devices of one target, and puts other targets and earlier releases beside it', () => {
    const [reel, cartridge] = [MARK, '3480.sense.length'].map((id) => run(...only(id)).out);
    const { status, out, stderr } = report(reel, FIRST_RELEASE, cartridge, whole);
    assert.equal(status, 0, stderr);
    const folders = readdirSync(out).filter((name) => name !== 'index.html');
    const results = folders.map((folder) => readJson(out, folder, 'results.json'));
    assert.deepEqual(
      results.map(({ summary }) => `${summary.pass} of ${summary.total}`),
      ['2 of 2', '1 of 3', '2 of 3'],
    );
    for (const each of results) assert.equal(complaint(each, 'results'), undefined);
    assert.match(readFileSync(path.join(out, 'index.html'), 'utf8'), /"name":"Flawed"/);
  });

  it("gives the first release's results their causes, and leaves them their certificates", () => {
    const { causes, certificates } = readJson(report(FIRST_RELEASE).out, 'results.json');
    assert.deepEqual(causes.flatMap(({ scenarios }) => scenarios).sort(), [
      '3410.request-tie.takes-a-byte',
      '3410.sense4.tape-indicate',
    ]);
    assert.deepEqual(certificates, readJson(FIRST_RELEASE).certificates);
    assert.match(tapecert(['diff', FIRST_RELEASE, FIRST_RELEASE]).stdout, /No change/);
  });

  it('says which file is not the results of a run', () => {
    const { status, stderr } = report(path.join(whole, 'coverage.json'));
    assert.match(stderr, /coverage\.json is not the results of a run/);
    assert.equal(status, 2);
  });
});
