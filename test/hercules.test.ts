import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { compareWithBaseline } from '../reports/comparison';
import { loadSuite } from '../suite/suite';
import { only } from './support/flawed';
import { LONG, long, needs, readJson, ROOT, run, scratch, tapecert } from './support/tapecert';

const baselineOf = (...parts) => path.join(ROOT, 'reports', 'snapshots', `hercules-${parts.join('-')}.json`);
const failuresIn = (baseline) => readJson(baseline).failures.map((entry) => JSON.stringify(entry));
const { scenarios } = loadSuite();

const { HYPERION } = process.env;
const VERSIONS = [
  ['3.13', 'hercules', needs('hercules')],
  ['4.9', `hercules:${HYPERION}`, { skip: !HYPERION && 'HYPERION does not name its executable' }],
];

function holdTo(baseline, ...args) {
  const { status, stdout, stderr, ...outcome } = run('--baseline', baseline, ...args);
  assert.equal(status, 0, stdout + stderr);
  return outcome;
}

for (const [version, target, options] of VERSIONS)
  describe(`Hercules ${version}`, () => {
    const runs = new Map();
    // Hercules' 3410 is its 3420 but for the sense bytes, and the test tape holds all three to their baselines too.
    for (const device of [...(LONG ? ['3410'] : []), '3420', '3480']) {
      const [aws, het] = [baselineOf(version, device), baselineOf(version, 'het', device)];

      it(`as a ${device} fails what its baseline says, and nothing else`, options, () => {
        const part = LONG || device === '3420' ? [] : ['--shard', '1/10'];
        runs.set(device, holdTo(aws, '--target', target, '--device', device, '--parallel', '2', ...part));
      });

      it(`as a ${device} leaves no entry of the first release's baseline passing or stale`, options, () => {
        const old = readJson(ROOT, 'test', 'fixtures', 'first-release', path.basename(aws));
        const { unexpectedPasses, stale } = compareWithBaseline(old, runs.get(device).results, scenarios);
        assert.deepEqual([...unexpectedPasses, ...stale], []);
      });

      // To spare CI a second whole run, only the scenarios that the two formats do not fail alike.
      const both = existsSync(het) ? [...failuresIn(aws), ...failuresIn(het)] : [];
      const differing = both
        .filter((entry) => both.indexOf(entry) === both.lastIndexOf(entry))
        .map((entry) => JSON.parse(entry).id)
        .filter((id) => !id.startsWith('dumps:'));
      if (differing.length > 0)
        it(`as a ${device} differs with HET images as its baselines say`, long(options), () => {
          holdTo(het, '--target', target, '--image-format', 'het', ...only(...differing));
        });
    }

    it('is reported in under 200 lines, by known causes, with DDR first among those of software', options, () => {
      const out = scratch();
      const whole = LONG ? [...runs.values()] : [runs.get('3420')];
      const { stdout } = tapecert(['report', ...whole.map((each) => each.out), '--out', out]);
      const { causes } = readJson(out, 'results.json');
      assert.ok(stdout.split('\n').length < 200, stdout);
      assert.deepEqual(
        causes.filter(({ known }) => !known),
        [],
      );
      assert.equal(causes.find(({ impact }) => impact === 'software').harms[0].program, 'ddr');
    });
  });

describe('Hercules', () => {
  it('is told what it breaks, with the manual, the channel program and the bits', needs('hercules'), () => {
    const { status, stdout, verdicts } = run(
      '--target',
      'hercules',
      ...only('3410.sense4.tape-indicate', '3410.write.gap'),
    );
    assert.equal(status, 1);
    assert.deepEqual(verdicts, { '3410.write.gap': 'pass', '3410.sense4.tape-indicate': 'fail' });
    assert.match(stdout, /GA32-0022-0, Sense Byte 4, Bit 2/);
    assert.match(stdout, /CCW 1 {2}Write \(01\), count 16000, SLI/);
    assert.match(stdout, /expected \.\.1\.{5}\s+actual {3}01000000 {2}X'40' tape unit reject/);
  });
});
