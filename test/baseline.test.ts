import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { flawed, MARK, NO_MARK, only } from './support/flawed';
import { everyOther, readJson, run, scratch } from './support/tapecert';

const NOT_SELECTED = '3410.write.replaces';
const baseline = (...ids) =>
  JSON.stringify({ formatVersion: 1, failures: ids.map((id) => ({ id, reason: `why ${id}` })) }, null, 2);

const recording = (...symptoms) =>
  JSON.stringify({ formatVersion: 2, failures: [{ id: MARK, symptoms }], blocked: [] });

function runAgainst(content, flaw, ...args) {
  const file = path.join(scratch(), 'baseline.json');
  if (content !== undefined) writeFileSync(file, content);
  return { file, ...run(...flawed(flaw), ...only(MARK, NO_MARK), '--baseline', file, ...args) };
}

describe('a baseline', () => {
  for (const [what, content, flaw, expected, message] of [
    ['excuses a known failure', baseline(MARK, NOT_SELECTED), 'unit-check', 0, /1 known failures, 0 new/],
    [
      'may be UTF-16 with CRLF',
      Buffer.from(`\ufeff${baseline(MARK).replaceAll('\n', '\r\n')}`, 'utf16le'),
      'unit-check',
      0,
      /1 known/,
    ],
    ['excuses the failure that it records', recording('1F: status 0E00'), 'unit-check', 0, /1 known failures, 0 new\n/],
    [
      'does not excuse another failure of that scenario',
      recording('1F: status 0200'),
      'unit-check',
      1,
      /in another way[^]*was "1F: status 0200", is now "1F: status 0E00"/,
    ],
    ['does not excuse a new failure', baseline(), 'unit-check', 1, /New failures/],
    ['notices an unexpected pass', baseline(MARK, NO_MARK), 'unit-check', 1, /Passing, though[^]*3410.write.gap/],
    [
      'notices an entry for no scenario',
      baseline(MARK, '3410.gone'),
      'unit-check',
      1,
      /3410.gone: no scenario has this ID/,
    ],
    ['notices an entry that is no longer run', baseline(MARK), 'unsupported', 1, /it is now untested/],
    ['never excuses an error', baseline(MARK), 'exits', 2, /ended in an error/],
    ['must be JSON', '{"failures": [', 'exits', 2, /^tapecert: the baseline .* is malformed: .*\n$/],
    ['must fit its schema', '{"formatVersion": 1, "failures": ["x"]}', 'exits', 2, /failures\/0 must be object/],
    ['must not list a scenario twice', baseline(MARK, MARK), 'exits', 2, /listed twice/],
  ]) {
    it(what, everyOther(), () => {
      const { status, stdout, stderr } = runAgainst(content, flaw);
      assert.match(stdout + stderr, message);
      assert.equal(status, expected);
    });
  }
});

describe('--update-baseline', () => {
  it('makes a new one, which records how the scenario fails', () => {
    const { status, file } = runAgainst(undefined, 'unit-check', '--update-baseline');
    const { formatVersion, failures, blocked } = readJson(file);
    assert.deepEqual([status, formatVersion, blocked], [0, 2, []]);
    assert.deepEqual(
      failures.map(({ id, symptoms }) => [id, symptoms]),
      [[MARK, ['1F: status 0E00']]],
    );
  });

  it('upgrades format 1: keeps reasons and what was not run, and drops what no longer fails', () => {
    const { file } = runAgainst(baseline(NOT_SELECTED, NO_MARK, '3410.gone', MARK), 'unit-check', '--update-baseline');
    assert.deepEqual(
      readJson(file).failures.map(({ id, reason, symptoms }) => [id, reason, symptoms]),
      [
        [MARK, `why ${MARK}`, ['1F: status 0E00']],
        [NOT_SELECTED, `why ${NOT_SELECTED}`, undefined],
      ],
    );
  });

  it('changes nothing after an error', () => {
    const { status, file } = runAgainst(baseline(NO_MARK), 'exits', '--update-baseline');
    assert.deepEqual([status, readFileSync(file, 'utf8')], [2, baseline(NO_MARK)]);
  });
});
