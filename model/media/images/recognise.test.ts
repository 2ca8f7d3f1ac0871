import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { beginsLikeAws } from './aws';
import { beginsLikeFakeTape } from './faketape';
import { TAPE_MARK } from './item';
import { recognise } from './recognise';
import { encodeImage } from './writer';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const block = (length, ...fill) => ({ kind: 'block', data: Buffer.alloc(length, Buffer.from(fill)) });

/** The format, or those that it could be and a question mark. */
function verdict(image, { whole = true, name = undefined } = {}) {
  const { formats, recognised } = recognise({ bytes: image, whole }, name);
  return formats.join(' ') + (recognised ? '' : '?');
}

describe('the first header of AWS', () => {
  it('has no previous length, and is a tape mark or begins a block', () => {
    const sound = ['0000 0000 4000', '0100 0000 8000', '0100 0000 A200', '0100 0000 A080', '0100 0000 A180'];
    const unsound = [
      ...['0000 0000 40', '0100 0100 A000', '0000 0000 A000', '0100 0000 4000', '0100 0000 2000'],
      ...['0000 0000 4080', '0100 0000 A300', '0100 0000 A280', '0100 0000 A001'],
    ];
    assert.deepEqual(
      [...sound, ...unsound].filter((header) => beginsLikeAws(bytes(header))),
      sound,
    );
  });

  it('of FakeTape has no previous length either', () => {
    const headers = ['0000000a000A', '000100010000', '00000001000G', '   0   1   1', '00000001'];
    assert.deepEqual(
      headers.filter((header) => beginsLikeFakeTape(Buffer.from(header))),
      headers.slice(0, 1),
    );
  });
});

describe('SIMH without a block', () => {
  for (const [what, image, expected] of [
    ['is told by a gap', '00000000 FEFFFFFF', 'simh'],
    ['is told by the end of the medium', '00000000 FFFFFFFF', 'simh'],
    ['is told by a private record', '02000010 0102 02000010', 'simh'],
    ['is not told by a private marker', '00000070 FEFFFFFF', 'simh?'],
    ['is not told by a gap before damage', 'FEFFFFFF 0102', 'p7b?'],
    ['is not told by tape marks', '00000000', 'simh tpc?'],
  ])
    it(what, () => assert.equal(verdict(bytes(image)), expected));
});

describe('TPC, which has nothing to check', () => {
  const start = (...blocks) => verdict(encodeImage(blocks, 'tpc'), { whole: false });
  const lengths = (...all) => all.map((length) => block(length, 0xc1));

  it('is told by a last block that ends with the file', () => {
    const image = encodeImage(lengths(10, 20), 'tpc');
    assert.deepEqual([verdict(image), verdict(image.subarray(0, -1))], ['tpc', '?']);
  });

  it('is told from its start if the first two blocks, or most, repeat a length', () => {
    assert.equal(start(...lengths(10, 10, 20, 30, 40)), 'tpc');
    assert.equal(start(...lengths(10, 20, 20, 20, 20)), 'tpc');
    assert.equal(start(...lengths(10, 20, 20, 20)), 'tpc?');
    assert.equal(start(...lengths(10)), 'tpc?');
  });

  it('is not told by the lengths that a run of one byte gives', () => {
    assert.equal(start(...lengths(0x202, 0x202, 0x202)), 'tpc?');
  });

  it('needs a repeated length if its first block begins with two zeros, as a damaged SIMH or AWS image would', () => {
    const whole = (...blocks) => verdict(encodeImage(blocks, 'tpc'));
    assert.equal(whole(block(10, 0, 0, 1), block(20, 1)), 'tpc?');
    assert.equal(whole(block(10, 0, 0, 1), block(10, 1)), 'tpc');
    assert.equal(whole(block(10, 0, 1), block(20, 1)), 'tpc');
    assert.equal(whole(block(10, 1, 0), block(20, 1)), 'tpc');
  });

  it('is followed to its end beyond the items that are kept', () => {
    const many = Array.from({ length: 100 }, (_, index) => block(2 + 2 * index, 0xc1));
    assert.equal(verdict(encodeImage(many, 'tpc')), 'tpc');
  });
});

describe('P7B, which has little to check', () => {
  const [ODD, BARE, MIXED] = [
    [0x31, 0x32, 0x73, 0x34],
    [0x31, 0x32, 0x33, 0x34],
    [0x31, 0x32, 0x73, 0x74],
  ];
  const isTold = (...items) => verdict(encodeImage(items, 'p7b')) === 'p7b';

  it('is told by blocks of one parity, or without the parity bit', () => {
    assert.deepEqual(
      [isTold(block(12, ...ODD)), isTold(block(12, ...BARE)), isTold(block(12, ...MIXED))],
      [true, true, false],
    );
  });

  it('needs twelve characters in a block, and four that differ in some block', () => {
    assert.deepEqual([isTold(block(11, ...ODD)), isTold(block(12, ...ODD.slice(1)))], [false, false]);
    assert.equal(isTold(block(12, ...ODD), block(12, 0x31)), true);
  });

  it('needs that of more than half its blocks', () => {
    const [odd, mixed] = [block(12, ...ODD), block(12, ...MIXED)];
    assert.deepEqual([isTold(odd, mixed), isTold(odd, odd, mixed)], [false, true]);
  });

  it('is judged by the start of each block', () => {
    const data = Buffer.concat([block(256, ...ODD).data, block(12, ...MIXED).data]);
    assert.equal(isTold({ kind: 'block', data }), true);
  });

  it('is told by tape marks alone', () => assert.equal(isTold(TAPE_MARK, TAPE_MARK), true));
});

describe("the file's name", () => {
  const aws = encodeImage([block(80, 0x40), block(80, 0x40)], 'aws');

  it('decides where nothing else does, if a first block reads', () => {
    const image = bytes('0200 0102 0400 01');
    assert.deepEqual([verdict(image), verdict(image, { name: 'tpc' })], ['?', 'tpc']);
    assert.equal(verdict(image, { name: 'aws' }), '?');
    assert.deepEqual([verdict(Buffer.alloc(0)), verdict(Buffer.alloc(0), { name: 'p7b' })], ['aws', 'p7b']);
  });

  it('does not outrank a format that is proved, however well it fits', () => {
    // A tape mark and a block in AWS; two tape marks and a block of 64 bytes in TPC.
    const image = encodeImage([TAPE_MARK, block(58, 1)], 'aws');
    assert.equal(verdict(image, { name: 'tpc' }), 'aws');
  });

  it('chooses between twins', () => {
    assert.equal(verdict(aws, { name: 'het' }), 'het');
    assert.equal(verdict(encodeImage([block(80, 0x40)], 'simh'), { name: 'e11' }), 'e11');
  });

  it('outranks a damaged image in another format only if the content bears it out', () => {
    // One TPC block, or an AWS tape mark and then half a header.
    const image = Buffer.concat([bytes('0000 0000 4000'), Buffer.alloc(64, 0xc1)]);
    assert.deepEqual([verdict(image), verdict(image, { name: 'tpc' })], ['aws', 'tpc']);
    assert.equal(verdict(image.subarray(0, -1), { name: 'tpc' }), 'aws');
  });
});

describe('the answer for the start of an image', () => {
  const final = (image) => recognise({ bytes: image, whole: false }).final;

  it('is final if a format is proved, or the file is empty or something else', () => {
    assert.deepEqual([encodeImage([block(80, 1)], 'aws'), Buffer.alloc(0), Buffer.from('%PDF-')].map(final), [
      true,
      true,
      true,
    ]);
    assert.equal(final(encodeImage([block(80, 1), block(80, 1)], 'tpc')), false);
  });

  it('is that format in which the damage comes latest', () => {
    // An AWS block of 4 bytes, or a SIMH block of 4 and a tape mark.
    assert.equal(verdict(bytes('0400 0000 A000 0102 04000000 00000000 01')), 'simh');
  });

  it('takes no signature within a sound or damaged image for that of another file', () => {
    const image = encodeImage([block(300, 0x40)], 'aws').fill('ustar', 257, 262);
    assert.deepEqual([verdict(image), verdict(image.subarray(0, -1))], ['aws', 'aws']);
    assert.deepEqual(recognise({ bytes: Buffer.from('%PDF-'), whole: true }), {
      formats: [],
      recognised: false,
      final: true,
      foreign: 'it is not a tape image, but a PDF document',
    });
  });
});
