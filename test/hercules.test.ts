import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { only } from './support/flawed';
import { needs, readJson, ROOT, run } from './support/tapecert';

const baselineOf = (...parts) => path.join(ROOT, 'reports', 'snapshots', `hercules-${parts.join('-')}.json`);
const idsIn = (baseline) => readJson(baseline).failures.map(({ id }) => id);

const { HYPERION } = process.env;
const VERSIONS = [
  ['3.13', 'hercules', needs('hercules')],
  ['4.9', `hercules:${HYPERION}`, { skip: !HYPERION && 'HYPERION does not name its executable' }],
];

function holdTo(baseline, ...args) {
  const { status, stdout, stderr } = run('--baseline', baseline, ...args);
  assert.equal(status, 0, stdout + stderr);
}

for (const [version, target, options] of VERSIONS)
  describe(`Hercules ${version}`, () => {
    for (const device of ['3410', '3420', '3480']) {
      const [aws, het] = [baselineOf(version, device), baselineOf(version, 'het', device)];

      it(`as a ${device} fails what its baseline says, and nothing else`, options, () =>
        holdTo(aws, '--target', target, '--device', device, '--parallel', '2'),
      );

      // To spare CI a second whole run, only the scenarios that one format fails and the other does not.
      if (existsSync(het))
        it(`as a ${device} differs with HET images as its baselines say`, options, () => {
          const both = [...idsIn(aws), ...idsIn(het)];
          const differing = both.filter((id) => both.indexOf(id) === both.lastIndexOf(id));
          holdTo(het, '--target', target, '--image-format', 'het', ...only(...differing));
        });
    }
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
