import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import { encodeImage } from '../model/media/images/writer';
import { withFiles } from './support/tape';
import { ascii, cards, dataSet, ebcdic, hex, label, MARK, VB, VBS, volume } from './support/volumes';

const FIRST = dataSet([cards('ONE', 'TWO'), cards('[3]')], { name: 'A.LONG.NAME.FIRST' });
const spanned = (block, options) => dataSet([hex(block)], { name: 'SPANNED', number: 2, format: VBS, ...options });
const badChecksum = gzipSync(encodeImage(volume(FIRST), 'aws'));
badChecksum[badChecksum.length - 8] ^= 1;

const { at, tape } = withFiles({
  one: volume(FIRST, spanned('000F 0000 0005 0000 C1 0006 0100 C2C3', { trailer: 'EOV' })).slice(0, -1),
  two: volume(spanned('0009 0000 0005 0300 C4', { volume: 2, trailer: 'EOV' })).slice(0, -1),
  three: volume(spanned('0009 0000 0005 0200 C5', { volume: 3 }), dataSet([cards('END')], { name: 'LAST', number: 3 })),
  ansi: [
    label('VOL1VOL001', ascii),
    ...dataSet([ascii('0007ONE0006TO^^^^^')], { code: ascii, format: 'D0001800007' }),
    MARK,
  ],
  bare: [ebcdic('SKIP'), MARK, ebcdic('ABCD'), MARK],
  bareNext: [MARK, ebcdic('EF'), MARK, MARK],
  bareCut: [ebcdic('AB')],
  blank: [],
  miscounted: volume(dataSet([cards('ONE')], { count: 2 })),
  descriptor: volume(dataSet([hex('0009 0000 0006 0000 C1'), hex('0009 0000 0005 0000 C2')], { format: VB })),
  unfinished: volume(FIRST).slice(0, 5),
  cut: encodeImage(volume(FIRST), 'aws').subarray(0, 320),
  'flagged.tap': volume(dataSet([{ ...cards('ONE'), error: true }])),
  twice: volume(dataSet([]), dataSet([], { number: 2 })),
  headless: volume(FIRST.slice(1), dataSet([], { number: 2 })),
  'checksum.aws.gz': badChecksum,
});

let runs = 0;

function extract(commandLine) {
  const out = at(`out${++runs}`);
  const { status, stderr } = tape('extract', ...commandLine.split(' '), '--out', out);
  return { status, stderr, output: existsSync(out) ? readFileSync(out) : undefined };
}

describe('tape extract writes', () => {
  for (const [what, commandLine, expected] of [
    ['the blocks, joined', 'one --file 1', cards('ONE', 'TWO', '[3]').data],
    [
      'a line for each record',
      'one --file 1 --text',
      ['ONE', 'TWO', '[3]'].map((line) => `${line.padEnd(20)}\n`).join(''),
    ],
    [
      'by a long name, in another code page',
      'one --file my.a.long.name.first --text --trim --code-page 500',
      'ONE\nTWO\n¬3|\n',
    ],
    ['a record that spans three volumes', 'one two three --file SPANNED --text', 'A\nBCDE\n'],
    ['records behind descriptors', 'one two three --file 2 --rdw', hex('00050000 C1 00080000 C2C3C4C5').data],
    ['the data set after one that spans volumes', 'one two three --file 3 --text --trim', 'END\n'],
    ['ASCII under ANSI labels', 'ansi --file 1 --text', 'ONE\nTO\n'],
    ['an unlabelled file on two volumes', 'bare bareNext --file 2 --text --recfm fb --lrecl 2', 'AB\nCD\nEF\n'],
  ]) {
    it(what, () => assert.deepEqual(extract(commandLine), { status: 0, stderr: '', output: Buffer.from(expected) }));
  }

  it('what can be read of a faulty file, when asked, and still exits 1', () => {
    const { status, stderr, output } = extract('descriptor --file 1 --text --partial');
    assert.deepEqual([status, output.toString()], [1, 'B\n']);
    assert.match(stderr, /may be incomplete or wrong \(1 fault\)/);
  });
});

describe('tape extract writes nothing', () => {
  for (const [commandLine, expectedStatus, cause] of [
    ['one two --file 2', 1, /continues on the next volume, which is missing/],
    ['one three --file 2', 1, /volume 2 of SPANNED in set VOL001 should come next, not volume 3/],
    ['one blank --file 2', 1, /the volume is blank/],
    ['two three --file SPANNED', 1, /begins on an earlier volume/],
    ['miscounted --file 1', 1, /EOF1 counts 2 blocks, and there are 1/],
    ['descriptor --file 1', 1, /data block 1: the record descriptor at byte 4/],
    ['unfinished --file 1', 1, /stops inside the file/],
    ['bareCut --file 1', 1, /stops inside file 1/],
    ['cut --file 1', 1, /damaged at byte offset 310, block 5/],
    ['checksum.aws.gz --file 1', 1, /the gzip data is damaged/],
    ['flagged.tap --file 1', 1, /flagged as read with an error/],
    ['headless --file 1', 1, /stands where HDR1 should be/],
    ['twice --file PAYROLL', 2, /more than one data set is named PAYROLL/],
    ['one --file 3', 2, /no data set 3 among the 2 found/],
    ['bare --file PAYROLL', 2, /has no labels/],
    ['one bare --file 2', 2, /bare is not labelled/],
    ['one --file 1 --text --code-page 9', 2, /no code page "9"/],
  ]) {
    it(`for ${commandLine}`, () => {
      const { status, stderr, output } = extract(commandLine);
      assert.match(stderr, cause);
      assert.deepEqual([status, output], [expectedStatus, undefined]);
    });
  }
});
