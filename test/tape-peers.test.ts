// Other programs read what we write, and we read what they write.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { encodeImage } from '../model/media/images/writer';
import { loadImage, withFiles } from './support/tape';
import { needs } from './support/tapecert';
import { cards, dataSet, hex, ibmFormat, MARK, VB, volume } from './support/volumes';

const noise = (length) => createHash('shake128', { outputLength: length }).digest();
const block = (data) => ({ kind: 'block', data });
const ITEMS = [
  ...[block(noise(19)), block(Buffer.alloc(80, 0x40)), MARK],
  ...[block(noise(20_001).map((byte) => byte & 0x4f)), block(Buffer.alloc(65_535, noise(999))), MARK, MARK],
];

function bench(files) {
  const place = withFiles(files);
  const run = (program, ...args) => execFileSync(program, args, { cwd: place.cwd, encoding: 'utf8', stdio: 'pipe' });
  return { ...place, run };
}

describe("Hercules' utilities", needs('hetupd', 'hercules'), () => {
  for (const output of ['ours.aws', 'ours.het']) {
    it(`read ${output}`, () => {
      const { at, tape, run } = bench({ 'in.tap': ITEMS });
      tape('convert', 'in.tap', output);
      run('hetupd', '-d', output, 'theirs.aws');
      assert.deepEqual(readFileSync(at('theirs.aws')), encodeImage(ITEMS, 'aws'));
      assert.match(run('hetmap', output), /Files +: 3\s+Blocks +: 4\s+Uncompressed bytes +: 85635\s/);
    });
  }

  for (const options of [['-z'], ['-b'], ['-s'], ['-z', '-c', '4096'], ['-b', '-c', '4096']]) {
    it(`we read what hetupd ${options.join(' ')} writes`, async () => {
      const { at, run } = bench({ 'in.aws': ITEMS });
      run('hetupd', ...options, 'in.aws', 'theirs');
      const { format, items } = await loadImage(at('theirs'));
      assert.deepEqual([format, items], [options[0] === '-s' ? 'aws' : 'het', ITEMS]);
    });
  }

  it('we read what hetinit writes', () => {
    const { tape, run } = bench();
    run('hetinit', 'compressed', 'VOL001', 'OWNER');
    run('hetinit', '-d', 'plain', 'AB1');
    run('hetinit', '-n', 'unlabelled');
    const { status, stdout } = tape('check', 'compressed', 'plain', 'unlabelled');
    assert.equal(status, 0);
    assert.deepEqual(stdout.trim().split('\n'), [
      'compressed: ok (HET, 2 blocks, 1 tape mark, 160 data bytes; IBM volume VOL001 of OWNER, 0 data sets)',
      'plain: ok (AWS, 2 blocks, 1 tape mark, 160 data bytes; IBM volume AB1, 0 data sets)',
      'unlabelled: ok (AWS, 0 blocks, 2 tape marks, 0 data bytes; no standard labels)',
    ]);
  });

  it('hetget extracts the same text', () => {
    const fixed = dataSet([cards('One', 'Two 2'), cards('3')], { format: ibmFormat('F', 40, 20, 'B') });
    const variable = dataSet([hex('000F 0000 0005 0000 C1 0006 0000 C2C3')], { format: VB, number: 2 });
    const { at, tape, run } = bench({ 'in.aws': volume(fixed, variable) });
    for (const number of ['1', '2']) {
      run('hetget', '-a', 'in.aws', 'theirs', number);
      tape('extract', 'in.aws', '--file', number, '--text', '--out', 'ours', '--force');
      assert.equal(readFileSync(at('ours'), 'utf8'), readFileSync(at('theirs'), 'utf8'));
    }
  });
});

describe("SIMH's mtdump", needs('mtdump', 'simh'), () => {
  for (const [format, option] of Object.entries({ simh: '-s', e11: '-e', tpc: '-c' })) {
    it(`reads our ${format}`, () => {
      const { at, run } = bench();
      writeFileSync(at('ours'), encodeImage(ITEMS, format));
      const listed = run('mtdump', option, 'ours').match(/length = \d+|end of \w+ \w+/g);
      const [first, second] = [
        ['length = 19', 'length = 80'],
        ['length = 20001', 'length = 65535'],
      ];
      assert.deepEqual(listed, [...first, 'end of tape file', ...second, 'end of tape file', 'end of logical tape']);
    });
  }
});
