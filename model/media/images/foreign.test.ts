import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { describeForeign } from './foreign';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const text = (characters) => Buffer.from(characters, 'latin1');
const packed = (name) => `it is packed with ${name}; unpack it first, since only gzip is read`;
const other = (what) => `it is not a tape image, but ${what}`;

describe('a file that is no image is named by how it begins', () => {
  for (const [start, description] of [
    [text('BZh91AY&SY'), packed('bzip2')],
    [text('PK\x03\x04'), packed('zip')],
    [text('\xfd7zXZ\0'), packed('xz')],
    [bytes('28 b5 2f fd'), packed('Zstandard')],
    [text("7z\xbc\xaf'\x1c"), packed('7-Zip')],
    [text('Rar!\x1a\x07'), packed('RAR')],
    [bytes('1f 9d 8c'), packed('compress')],
    [bytes('5d 00 00 80 00'), packed('LZMA')],
    [text('LZIP\x01'), packed('lzip')],
    [bytes('04 22 4d 18'), packed('LZ4')],
    [text('<!DOCTYPE html>'), other('a web page')],
    [text('\r\n<html>'), other('a web page')],
    [text('version https://git-lfs'), other('a Git LFS pointer; "git lfs pull" fetches the file')],
    [text('%PDF-1.4'), other('a PDF document')],
    [text('\x89PNG\r\n'), other('a PNG picture')],
    [text('CKD_C370'), other('a disk image of Hercules')],
    [text('C64-TAPE-RAW'), other("a Commodore's cassette")],
    [bytes('1f 8b 08 00'), 'it is gzipped twice; gunzip it once first'],
    [text(`${'a.aws'.padEnd(257, '\0')}ustar`), 'it is a tar archive; if there is an image in it, unpack that first'],
  ])
    it(description, () => {
      assert.equal(describeForeign(Buffer.concat([start, text(' and so on')])), description);
      assert.equal(describeForeign(Buffer.concat([text('x'), start])), undefined);
    });
});

describe('SIMH with big-endian length words', () => {
  for (const [what, image, found] of [
    ['a block of even length', '00000002 0102 00000002', true],
    ['a padded block', '00000001 01 00 00000001', true],
    ['a block without its pad', '00000001 01 00000001 ff', true],
    ['a block behind tape marks', '00000000 00000000 00000002 0102 00000002', true],
    ['lengths that differ', '00000002 0102 00000003', false],
    ['a block that is cut short', '00000002 0102 000000', false],
    ['tape marks alone', '00000000 00000000', false],
    ['tape marks and half a word', '00000000 0000', false],
  ])
    it(`is ${found ? '' : 'not '}seen in ${what}`, () => {
      assert.equal(/big-endian/.test(describeForeign(bytes(image)) ?? ''), found);
    });

  it('is not seen in a length that reads the same either way', () => {
    const word = bytes('00010100');
    assert.equal(describeForeign(Buffer.concat([word, Buffer.alloc(0x10100), word])), undefined);
  });
});
