import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { complaint } from '../schemas/validate';
import { flawed } from './support/flawed';
import { posixOnly, long, needs, readJson, run, scratch, TAPECERT, tapecert } from './support/tapecert';

function explore(...args: string[]) {
  const out = scratch();
  const outcome = tapecert(['explore', '--out', out, ...args]);
  const feature = path.join(out, 'found.feature');
  return { ...outcome, feature, json: () => readJson(out, 'explore.json') };
}

const SMALL = ['--device', '3410', '--programs', '300'];

describe('tapecert explore', () => {
  it('judges as many programs as it is asked to, and the seed decides which', () => {
    const [one, other] = ['7', '8'].map((seed) => explore(...SMALL, '--seed', seed));
    assert.equal(one.status, 0);
    assert.equal(complaint(one.json(), 'explore'), undefined);
    assert.deepEqual([one.json().seed, one.json().programs, one.json().findings], [7, 300, []]);
    assert.notDeepEqual(other.json().triples, one.json().triples);
  });

  it('gives one bug as one scenario, the same each time, which a baseline can set aside', () => {
    const found = explore(...SMALL, ...flawed('unit-check'));
    assert.equal(found.status, 1);
    assert.equal(complaint(found.json(), 'explore'), undefined);
    assert.deepEqual(
      found.json().findings.map(({ requirement }) => requirement),
      ['3410.write-tape-mark.mark'],
    );
    assert.equal(found.json().programs, 300);

    const baseline = ['--baseline', path.join(scratch(), 'baseline.json')];
    const rerun = run('--features', found.feature, ...flawed('unit-check'), ...baseline, '--update-baseline');
    assert.deepEqual(Object.values(rerun.verdicts), ['fail']);
    const again = explore(...SMALL, ...flawed('unit-check'), ...baseline);
    assert.equal(again.status, 0);
    assert.deepEqual(again.json(), { ...found.json(), findings: [], known: found.json().findings });
  });

  it('shrinks a crash to the command that causes it, and goes on', () => {
    const { status, json, feature } = explore(...SMALL, ...flawed('exits'));
    assert.deepEqual([status, json().programs, json().findings.length], [1, 300, 1]);
    assert.deepEqual(readFileSync(feature, 'utf8').match(/(?<=issues ).*/g), ['Write Tape Mark (1F)']);
  });

  it('keeps what it has found at Ctrl-C', posixOnly('signals'), async () => {
    const out = scratch();
    const [script, sign] = [path.join(out, 'target.js'), path.join(out, 'set-aside')];
    // Once the crash has been set aside, requests go by without Write Tape Mark.
    writeFileSync(
      script,
      `let quiet = 0;
       process.stdin.on('data', (line) => {
         quiet = String(line).includes('"command":31') ? 0 : quiet + 1;
         if (quiet === 1000) require('node:fs').writeFileSync(${JSON.stringify(sign)}, '');
       });
       require(${JSON.stringify(path.join(__dirname, 'support', 'misbehaving-target.js'))});`,
    );
    const options = ['--device', '3410', '--programs', '1000000', '--target', `exec:node "${script}" exits`];
    const child = spawn(process.execPath, [TAPECERT, 'explore', ...options, '--out', out], { stdio: 'ignore' });
    const closed = once(child, 'close');
    while (!existsSync(sign) && child.exitCode === null) await setTimeout(50);
    child.kill('SIGINT');
    assert.deepEqual(await closed, [1, null]);
    const { stopped, findings } = readJson(out, 'explore.json');
    assert.deepEqual([stopped, findings.length], ['it was interrupted', 1]);
  });

  it("finds unaided that Hercules 3.13's 3480 loses a block of 65,536 bytes", long(needs('hercules')), () => {
    const { json } = explore('--target', 'hercules', '--device', '3480');
    assert.ok(json().findings.some(({ requirement }) => requirement === '3480.write.65536-bytes'));
  });

  for (const [args, message] of [
    [['--device', 'system3'], /no sequences for system3/],
    [['--device', '3410', '--programs', '0'], /whole number from 1/],
    [['--device', '3480', ...flawed('exits')], /has no 3480/],
  ] as const) {
    it(`refuses ${args
      .slice(0, 4)
      .join(' ')
      .replace(/exec:.*/, 'exec:')}`, () => {
      const { status, stderr } = explore(...args);
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }
});
