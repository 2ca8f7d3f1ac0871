import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { only } from './support/flawed';
import { needs, readJson, ROOT, run } from './support/tapecert';

describe('Hercules 3.13', () => {
  for (const device of ['3410', '3420', '3480']) {
    const baseline = path.join(ROOT, 'reports', 'snapshots', `hercules-3.13-${device}.json`);

    it(`as a ${device} fails what its baseline says, and nothing else`, needs('hercules'), () => {
      const { status, stdout, stderr } = run(
        '--target',
        'hercules',
        '--device',
        device,
        '--baseline',
        baseline,
        '--parallel',
        '2',
      );
      assert.equal(status, 0, stdout + stderr);
    });

    it(`has a reason for each failure as a ${device}`, () => {
      assert.deepEqual(
        readJson(baseline).failures.filter(({ reason }) => !reason),
        [],
      );
    });
  }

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
