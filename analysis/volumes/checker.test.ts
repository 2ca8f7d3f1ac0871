import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import {
  ascii,
  cards,
  dataSet,
  ebcdic,
  FB,
  hex,
  ibmFormat,
  label,
  MARK,
  VB,
  VBS,
  volume,
} from '../../test/support/volumes';
import { describeBreach, VolumeChecker } from './checker';

function breaches(...volumes) {
  const found = [];
  let checker;
  for (const items of volumes) {
    checker = new VolumeChecker(
      { breach: (breach) => found.push(`${breach.rule}: ${describeBreach(breach)}`) },
      checker,
    );
    for (const item of items) checker.read(item);
    checker.end();
  }
  return found;
}

const DATA = [cards('ONE', 'TWO'), cards('THREE')];
/** VOL1 HDR1 HDR2 * data data * EOF1 EOF2 * * */
const WHOLE = volume(dataSet(DATA));
const [VOL1, HDR1, HDR2, EOF1, EOF2] = [0, 1, 2, 7, 8];

function altered(index, column, text, items = WHOLE) {
  const data = Buffer.from(items[index].data);
  data.set(ebcdic(text).data, column);
  return items.with(index, { kind: 'block', data });
}

const altering = (indices, column, text) =>
  indices.reduce((items, index) => altered(index, column, text, items), WHOLE);
const FIRST = hex('000A 0000 0006 0100 C1C2');
const LAST_THEN_FIRST = hex('000E 0000 0005 0200 C3 0005 0100 C4');
const LAST = hex('0009 0000 0005 0200 C5');

describe('no breach is found in', () => {
  for (const [what, ...volumes] of [
    ['a volume of two files, one of them empty', volume(dataSet(DATA), dataSet([], { number: 2 }))],
    ['a blank tape', []],
    ['an unlabelled tape', [...DATA, MARK, ...DATA]],
    ['an initialised volume', [WHOLE[VOL1], label('HDR1'.padEnd(80, '0')), MARK]],
    ['a volume label alone', [WHOLE[VOL1], MARK, MARK]],
    ['what lies beyond the end of the volume', [...WHOLE, ...DATA, WHOLE[EOF1]]],
    ['a file without label 2', volume(dataSet(DATA, { format: '' }))],
    [
      'further volume, header, trailer and user labels',
      WHOLE.toSpliced(EOF2 + 1, 0, label('EOF3'), label('UTL1'))
        .toSpliced(HDR2 + 1, 0, label('HDR3'), label('UHL1'), label('UHL2'))
        .toSpliced(VOL1 + 1, 0, label('VOL2')),
    ],
    [
      'labels that are the data of a file',
      volume(dataSet([WHOLE[EOF1], WHOLE[VOL1]], { format: ibmFormat('F', 80, 80) })),
    ],
    [
      'a long name, and a tape library code for a date',
      volume(dataSet(DATA, { name: '.A.LONG.NAME#@$-1', dates: '021068 88999' })),
    ],
    ['format U', volume(dataSet([hex('01')], { format: ibmFormat('U', 32760, 0) }))],
    ['records shorter than System/3 allows', volume(dataSet([hex('0102')], { format: ibmFormat('F', 2, 1, 'B') }))],
    [
      'a large block, with an extended descriptor',
      volume(
        dataSet([hex(`80011174 ${`88B8 0000 ${'40'.repeat(34_996)}`.repeat(2)}`)], {
          format: `${ibmFormat('V', 0, 35_000, 'B').padEnd(66)}0000262144`,
        }),
      ),
    ],
    ['a file that was extended on a later day', altered(EOF1, 41, ' 79001')],
    [
      'a block padded to 18 bytes',
      volume(dataSet([hex('0009 0000 0005 0000 C1 000000000000000000')], { format: ibmFormat('V', 9, 5) })),
    ],
    [
      'ANSI labels and format D',
      [
        label('VOL1VOL001', ascii),
        ...dataSet([ascii('0007ONE0006TO^^^^^')], { code: ascii, format: 'D0001800007' }),
        MARK,
      ],
    ],
    [
      'a record that spans volumes',
      volume(dataSet([FIRST], { format: VBS, trailer: 'EOV' })).slice(0, -1),
      volume(dataSet([LAST_THEN_FIRST, LAST], { format: VBS, volume: 2 })),
    ],
    [
      'a later volume alone, which begins inside a record',
      volume(dataSet([LAST_THEN_FIRST, LAST], { format: VBS, volume: 2 })),
    ],
  ]) {
    it(what, () => assert.deepEqual(breaches(...volumes), []));
  }
});

describe('one breach is found, with its rule', () => {
  const inFile = (blocks, format) => volume(dataSet(blocks, { format }));
  for (const [expected, ...volumes] of [
    [/^label-order: the volume begins with HDR1, and has no VOL1/, WHOLE.slice(1)],
    [/^label-order: HDR2 \(block 2\) stands where HDR1 should be/, WHOLE.toSpliced(HDR1, 1)],
    [/^label-order: a tape mark stands where HDR1/, WHOLE.toSpliced(HDR1, 2)],
    [/^label-order: .*HDR2 \(block 4\) follows HDR2/, WHOLE.toSpliced(HDR2, 0, WHOLE[HDR2])],
    [/^label-order: .*HDR3 \(block 5\) follows UHL1/, WHOLE.toSpliced(HDR2 + 1, 0, label('UHL1'), label('HDR3'))],
    [/^label-order: .*a block of 40 bytes \(block 4\) follows the header labels/, WHOLE.toSpliced(HDR2 + 1, 1)],
    [
      /^label-order: .*HDR1 \(block 8\) follows the trailer labels/,
      volume(dataSet(DATA).slice(0, -1), dataSet([], { number: 2 })),
    ],
    [/^unfinished-file: .*stops inside the file, in its header labels/, WHOLE.slice(0, 3)],
    [/^unfinished-file: data set 1 \(PAYROLL\): .*stops inside the file, after 1 of its blocks/, WHOLE.slice(0, 5)],
    [/^unfinished-file: .*stops inside the file, after 2 of its blocks/, WHOLE.slice(0, EOF1)],
    [/^unfinished-file: .*a tape mark stands where EOF1 or EOV1/, WHOLE.toSpliced(EOF1, 2)],
    [/^unfinished-file: .*EOF2 \(block 6\) stands where EOF1/, WHOLE.toSpliced(EOF1, 1)],
    [
      /^unfinished-file: .*HDR1 \(block 6\) stands where EOF1/,
      volume(dataSet(DATA).slice(0, -3), dataSet([], { number: 2 })),
    ],
    [/^closing-mark: the image ends after only one/, WHOLE.slice(0, -1)],
    [/^closing-mark: .*no tape mark after the trailer labels/, WHOLE.slice(0, -2)],
    [/^label-field: VOL1 has "" in the serial field \(byte 4\)/, altered(VOL1, 4, '      ')],
    [
      /^label-field: .*HDR1 has "00X1" in the file sequence field \(byte 31\), not 4 digits/,
      altering([HDR1, EOF1], 33, 'X'),
    ],
    [/^label-field: .*HDR1 has " 78367" in the created field/, altered(HDR1, 44, '367')],
    [/^label-field: .*HDR1 has "000002" in the block count field \(byte 54\), not zeros/, altered(HDR1, 59, '2')],
    [/^label-field: .*HDR2 has "Q" in the format field/, altering([HDR2, EOF2], 4, 'Q')],
    [/^label-field: .*HDR1 is an IBM label, and VOL1 is ANSI/, WHOLE.with(VOL1, label('VOL1VOL001', ascii))],
    [/^file-sequence: data set 2 .*number 3 after 1/, volume(dataSet(DATA), dataSet(DATA, { number: 3 }))],
    [
      /^trailer-mismatch: .*EOF1 has "XAYROLL" in the file identifier field \(byte 4\), and HDR1 has "PAYROLL"/,
      altered(EOF1, 4, 'X'),
    ],
    [/^trailer-mismatch: .*EOF2 has "00021" in the record length field/, altered(EOF2, 14, '1')],
    [/^trailer-mismatch: .*a HDR2 and no EOF2/, WHOLE.toSpliced(EOF2, 1)],
    [/^block-count: .*EOF1 counts 3 blocks, and there are 2/, altered(EOF1, 59, '3')],
    [/^block-count: .*EOF1 counts 1000002 blocks/, altered(EOF1, 76, '0001')],
    [/^longest-block: .*data block 1: it has 60 bytes, and HDR2 allows 40/, inFile([cards('A', 'B', 'C')], FB)],
    [
      /^block-length: .*data block 2: 21 bytes are not whole records of 20/,
      inFile([DATA[0], ebcdic('A'.repeat(21))], FB),
    ],
    [/^blocking: .*it holds 2/, inFile([DATA[0]], ibmFormat('F', 40, 20))],
    [
      /^longest-record: .*a record has 13 bytes, and HDR2 allows 12/,
      inFile([hex(`0011 0000 000D 0000 ${'40'.repeat(9)}`)], VB),
    ],
    [/^block-descriptor: .*gives 10 bytes to a block of 9/, inFile([hex('000A 0000 0005 0000 C1')], VB)],
    [/^record-descriptor: .*gives 6 bytes where 5 remain/, inFile([hex('0009 0000 0006 0000 C1')], VB)],
    [
      /^segment-order: .*data block 1: a last segment has no first/,
      inFile([LAST_THEN_FIRST, LAST_THEN_FIRST, LAST], VBS),
    ],
    [/^segment-order: .*ends inside a spanned record/, inFile([FIRST], VBS)],
    [
      /^segment-order: .*has no last segment/,
      volume(dataSet([FIRST], { format: VBS, trailer: 'EOV' })),
      volume(dataSet([hex('0009 0000 0005 0000 C1')], { format: VBS, volume: 2 })),
    ],
  ]) {
    it(expected.source.slice(1), () => {
      const found = breaches(...volumes);
      assert.equal(found.length, 1, found.join('\n'));
      assert.match(found[0], expected);
    });
  }
});

it('the loss of any block or tape mark of a labelled volume is noticed', () => {
  const items = volume(dataSet(DATA), dataSet(DATA, { number: 2 }));
  for (const index of items.keys()) assert.notDeepEqual(breaches(items.toSpliced(index, 1)), [], `item ${index}`);
});

it('labels, marks and data in any order are judged without a crash', () => {
  const parts = volume(dataSet([FIRST, LAST_THEN_FIRST, LAST], { format: VBS, trailer: 'EOV' }), dataSet(DATA));
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { maxLength: 20 }), (items) =>
      breaches([WHOLE[VOL1], ...items]).every((breach) => !/undefined|NaN/.test(breach)),
    ),
    { seed: 3410, numRuns: 500 },
  );
});
