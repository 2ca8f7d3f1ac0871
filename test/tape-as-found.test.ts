// Images as real systems, old copying programs and downloads leave them.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { encodeImage } from '../model/media/images/writer';
import { withFiles } from './support/tape';
import { ascii, cards, dataSet, hex, label, MARK, volume } from './support/volumes';

const LABELLED = volume(dataSet([cards('ONE', 'TWO')]));
const PLAIN = [hex('010203'), hex('04'), MARK, MARK];
const followedBy = (items, format, bytes) => Buffer.concat([encodeImage(items, format), bytes]);

describe('bytes after the end of the volume', () => {
  for (const [what, name, items, format, tail] of [
    ['old data in a reused image', 'a.tap', LABELLED, 'simh', Buffer.from('left over from before')],
    ['old data that begins with a whole record', 'a.tap', [...LABELLED, hex('0102')], 'simh', Buffer.from('old data')],
    ['zeros', 'a.aws', LABELLED, 'aws', Buffer.alloc(300)],
    ['filler on an unlabelled tape', 'a.aws', PLAIN, 'aws', Buffer.alloc(77, 0x1a)],
  ])
    it(`are a note, and --partial leaves them: ${what}`, () => {
      const { tape, at } = withFiles({ [name]: followedBy(items, format, tail) });
      const counted = new RegExp(`${tail.length} bytes after the end of the volume`);
      const [checked, refused] = [tape('check', name), tape('convert', name, 'b.aws')];
      assert.deepEqual([checked.status, refused.status, existsSync(at('b.aws'))], [0, 1, false]);
      assert.match(checked.stdout, counted);
      assert.match(refused.stderr, /is whole, .* add --partial/);

      const converted = tape('convert', name, 'b.aws', '--partial');
      assert.equal(converted.status, 0);
      assert.match(converted.stderr, counted);
      assert.deepEqual(readFileSync(at('b.aws')), encodeImage(items, 'aws'));
    });

  it('are not mistaken for the end at the two marks of an empty data set, nor in a block that is cut short', () => {
    const empty = volume(dataSet([])).slice(0, 5);
    const cut = encodeImage([...PLAIN, hex('05060708')], 'aws').subarray(0, -1);
    const { tape } = withFiles({ 'a.tap': followedBy(empty, 'simh', Buffer.from('rubbish')), 'b.aws': cut });
    assert.match(tape('check', 'a.tap', 'b.aws').stdout, /^a.tap: damaged[^]*^b.aws: damaged/m);
  });
});

describe('convert --partial', () => {
  it('keeps the blocks before damage, counts the rest, and exits with 1', () => {
    const { tape, at } = withFiles({ 'a.aws': encodeImage(PLAIN, 'aws').subarray(0, 13) });
    const { status, stderr } = tape('convert', 'a.aws', 'b.tap', '--partial');
    assert.equal(status, 1);
    assert.match(stderr, /converted 1 block and 0 tape marks, and left 4 bytes/);
    assert.deepEqual(readFileSync(at('b.tap')), encodeImage(PLAIN.slice(0, 1), 'simh'));
  });

  it('mends a wrong previous length, which check reports', () => {
    const { tape, at } = withFiles({ 'a.aws': encodeImage(PLAIN, 'aws').fill(9, 11, 12) });
    assert.match(tape('check', 'a.aws').stdout, /damaged[^]*previous length as 9, not 3/);
    assert.match(tape('convert', 'a.aws', 'b.aws', '--partial').stderr, /b.aws is mended/);
    assert.deepEqual(readFileSync(at('b.aws')), encodeImage(PLAIN, 'aws'));
  });
});

describe('blocks outside the labels', () => {
  for (const [where, items, file] of [
    ['beyond the end of the volume', [...LABELLED, hex('AABB'), hex('CC'), MARK], 5],
    ['where the trailer labels should be', [...LABELLED.slice(0, 6), hex('AABB'), hex('CC'), MARK], 3],
    ['straight after VOL1', [LABELLED[0], MARK, hex('AABB'), hex('CC'), MARK], 2],
  ])
    it(`are mapped, and reached with --ignore-labels: ${where}`, () => {
      const { tape, at } = withFiles({ 'a.aws': items });
      assert.match(tape('map', 'a.aws').stdout, new RegExp(`--ignore-labels[^]*^ +${file} +2 +3 `, 'm'));
      assert.deepEqual(JSON.parse(tape('map', 'a.aws', '--json').stdout).outsideLabels, [
        { number: file, blocks: 2, dataBytes: 3, minBlock: 1, maxBlock: 2 },
      ]);
      assert.equal(tape('extract', 'a.aws', '--ignore-labels', '--file', `${file}`, '--out', 'x').status, 0);
      assert.equal(readFileSync(at('x'), 'hex'), 'aabbcc');
    });
});

describe('a file that is no image of ours', () => {
  for (const [content, called] of [
    ['425a6839314159265359aabbccdd', /packed with bzip2/],
    ['504b0304140000000800aabbccdd', /packed with zip/],
    ['fd377a585a000004e6d6b446aabb', /packed with xz/],
    [gzipSync(gzipSync('a tape')).toString('hex'), /gzipped twice/],
    [Buffer.from(`${'reel.aws'.padEnd(257, '\0')}ustar`.padEnd(1024, '\0')).toString('hex'), /a tar archive/],
    ['00000002c1c20000000200000000', /big-endian/],
    [Buffer.from('<html>Not found</html>').toString('hex'), /not a tape image, but a web page/],
    [Buffer.from('Not found').toString('hex'), /not a tape image/],
  ])
    it(`is called ${called}, whatever its name`, () => {
      const { tape } = withFiles({ 'a.tap': Buffer.from(content, 'hex'), 'a.aws': Buffer.from(content, 'hex') });
      const { status, stdout, stderr } = tape('check', 'a.tap', 'a.aws');
      assert.deepEqual([status, stdout], [2, '']);
      assert.equal(stderr.split('\n').filter((line) => called.test(line)).length, 2, stderr);
    });
});

it('check says what extract will say of a last file with no tape mark', () => {
  const { tape } = withFiles({ 'a.tap': [hex('01'), MARK, hex('02')] });
  assert.match(tape('check', 'a.tap').stdout, /note: no tape mark follows .* file 2 .*--partial/);
  assert.match(tape('extract', 'a.tap', '--file', '2', '--out', 'x').stderr, /no tape mark[^]*--partial/);
});

it('map shows only the dates that a label names', () => {
  const expiries = [' 99365', ' 99366', ' 79366', ' 80366', ' 98000', ' 99999'];
  const sets = expiries.map((expires, index) => dataSet([], { number: index + 1, dates: ` 78021${expires}` }));
  const { dataSets } = JSON.parse(withFiles({ 'a.aws': volume(...sets) }).tape('map', 'a.aws', '--json').stdout);
  assert.deepEqual(
    dataSets.map(({ expires }) => expires),
    ['never', 'never', undefined, '1980-12-31', undefined, 'never'],
  );
});

describe('an ANSI volume', () => {
  const [VOL1, ANSI] = [label('VOL1VOL001', ascii), { code: ascii, format: '' }];

  it("may have DEC's boot block and year", () => {
    const set = dataSet([ascii('DATA')], { ...ANSI, dates: ' ;5032 00000' });
    const { tape } = withFiles({ 'a.tap': [VOL1, hex('A0'.repeat(512)), ...set, MARK] });
    assert.match(tape('check', 'a.tap').stdout, /: ok .*\n.*note: a boot block.*\n.*note: .*DEC/);
    assert.match(tape('map', 'a.tap').stdout, /2015-02-01/);
    assert.equal(tape('extract', 'a.tap', '--file', '1', '--out', 'x').status, 0);
  });

  it('ends with two tape marks after EOV labels', () => {
    const items = [VOL1, ...dataSet([ascii('DATA')], { ...ANSI, trailer: 'EOV' })];
    const { stdout } = withFiles({ 'one.tap': items, 'two.tap': [...items, MARK] }).tape('check', 'one.tap', 'two.tap');
    assert.match(stdout, /^one.tap: 1 breach.*\n.*only one tape mark[^]*^two.tap: ok/m);
  });
});

it('extract --text --stream gives the lines of text that runs across blocks', () => {
  const { tape, at } = withFiles({ 'a.tap': [ascii('ONE\r'), ascii('\nTW'), ascii('O\r\n\0\0\0'), MARK, MARK] });
  assert.equal(tape('extract', 'a.tap', '--file', '1', '--text', '--stream', '--out', 'x').status, 0);
  assert.equal(readFileSync(at('x'), 'utf8'), 'ONE\nTWO\n');
});

it('map lists more files than it keeps in memory', () => {
  const items = Array.from({ length: 6000 }, (_, index) => [hex('00'.repeat(1 + (index % 7))), MARK]).flat();
  const { files } = JSON.parse(withFiles({ 'a.aws': items }).tape('map', 'a.aws', '--json').stdout);
  assert.deepEqual(
    files.map(({ dataBytes }) => dataBytes),
    [...Array.from({ length: 6000 }, (_, index) => 1 + (index % 7)), 0],
  );
});
