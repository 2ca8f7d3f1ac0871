import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { describe, it } from 'node:test';
import { deflateSync, inflateSync } from 'node:zlib';
import { BackgroundDeflater } from './compression';
import { formatNamed, FORMATS } from './formats';
import { END_OF_MEDIUM, itemsOf, LARGEST_BLOCK_BYTES, recordsOf, TAPE_MARK } from './item';
import { withParity } from './p7b';
import { decodeImage } from './reader';
import { encodeImage, ImageWriter, LOSSES } from './writer';

const bytes = (hex) => Buffer.from(hex.replaceAll(/\s/g, ''), 'hex');
const block = (hex) => ({ kind: 'block', data: bytes(hex) });
const filled = (length, byte = 0x40) => ({ kind: 'block', data: Buffer.alloc(length, byte) });
const ascii = (text) => Buffer.from(text).toString('hex');

function het(stored, flags) {
  const header = Buffer.of(0, 0, 0, 0, flags, 0);
  header.writeUInt16LE(stored.length);
  return Buffer.concat([header, stored]);
}

describe('a block of three bytes, a tape mark and a block of two', () => {
  const items = [block('01 42 03'), TAPE_MARK, block('04 05')];
  for (const [format, image] of Object.entries({
    aws: '0300 0000 A000 014203   0000 0300 4000   0200 0000 A000 0405',
    het: '0300 0000 A000 014203   0000 0300 4000   0200 0000 A000 0405',
    simh: '03000000 014203 00 03000000   00000000   02000000 0405 02000000',
    e11: '03000000 014203 03000000   00000000   02000000 0405 02000000',
    tpc: '0300 014203 00   0000   0200 0405',
    p7b: '81 42 03   8F   84 05',
    faketape: `${ascii('000000030003')} 014203 ${ascii('000300000003')} ${ascii('000000020002')} 0405`,
  })) {
    it(`in ${format}`, () => {
      assert.deepEqual(encodeImage(items, format), bytes(image));
      assert.deepEqual(decodeImage(bytes(image), format), items);
    });
  }
});

describe('AWS and HET', () => {
  it('join the chunks of a block', () => {
    const image = bytes('0200 0000 8000 0102  0100 0200 0000 03  0100 0100 2000 04');
    assert.deepEqual(decodeImage(image, 'aws'), [block('01020304')]);
  });

  it('cut a block of 65536 bytes into two chunks', () => {
    const image = encodeImage([filled(65536)], 'aws');
    assert.deepEqual([image.subarray(0, 6), image.subarray(-7)], [bytes('FFFF 0000 8000'), bytes('0100 FFFF 2000 40')]);
  });

  it('keep a block of 65535 bytes in one chunk, and an empty block', () => {
    assert.equal(encodeImage([filled(65535)], 'aws').length, 6 + 65535);
    assert.deepEqual(encodeImage([block('')], 'aws'), bytes('0000 0000 A000'));
  });

  it('compress a block that shrinks', () => {
    const image = encodeImage([filled(80)], 'het');
    assert.deepEqual([image[4], image.length < 30], [0xa1, true]);
  });

  it('hold the same blocks when other threads compress them', async () => {
    const noise = (length) => createHash('shake128', { outputLength: length }).digest();
    const items = Array.from({ length: 20 }, (_, index) => ({
      kind: 'block',
      data: Buffer.alloc(4096 + 800 * index ** 2, noise(index % 2 ? 300_000 : 100 + index)),
    }));
    const writer = new ImageWriter('het');
    await Promise.all([writer.prepare(items.slice(0, 10)), writer.prepare(items.slice(10))]);
    assert.deepEqual(decodeImage(writer.write(items), 'het'), items);
  });

  it('are written the same whether or not they were prepared, tape marks and all', async () => {
    const items = [TAPE_MARK, filled(80)];
    for (const format of ['aws', 'het']) {
      const writer = new ImageWriter(format);
      await writer.prepare(items);
      assert.deepEqual(writer.write(items), encodeImage(items, format));
    }
  });

  it('give each block a zlib stream of its own in the background', async () => {
    const deflater = new BackgroundDeflater();
    const blocks = [filled(80, 1).data, filled(90, 2).data];
    const stored = await Promise.all(blocks.map((data) => deflater.deflate(data)));
    assert.deepEqual(
      stored.map((each) => each && inflateSync(each)),
      blocks,
    );
  });

  it('find a repetition as far back as the block is long', () => {
    const data = Buffer.alloc(4000, createHash('shake128', { outputLength: 2000 }).digest());
    assert.ok(encodeImage([{ kind: 'block', data }], 'het').length < 2200);
  });

  it('read the Bus-Tech flag as zlib', () => {
    const image = het(deflateSync(Buffer.alloc(80, 0x40)), 0xa0).fill(0x80, 5, 6);
    assert.deepEqual(decodeImage(image, 'het'), [filled(80)]);
  });

  it('read a block at the limit, and refuse one that inflates beyond it', () => {
    const inflating = (length) => decodeImage(het(deflateSync(Buffer.alloc(length)), 0xa1), 'het');
    assert.equal(inflating(LARGEST_BLOCK_BYTES)[0].data.length, 16_777_216);
    assert.throws(() => inflating(LARGEST_BLOCK_BYTES + 1), /block 1: the block inflates beyond the limit of 16 MiB/);
  });

  it('refuse chunks that add up to more than the limit', () => {
    const image = encodeImage([filled(LARGEST_BLOCK_BYTES + 1)], 'aws');
    assert.throws(() => decodeImage(image, 'aws'), /a block of 16777217 bytes is beyond the limit/);
  });

  it('read bzip2 data', () => {
    const stored = bytes('425a683931415926535967aeb2730000018600220044002000219a68334d173c5dc914e142419ebac9cc');
    assert.deepEqual(decodeImage(het(stored, 0xa2), 'het'), [block(ascii('TAPE'))]);
  });

  it('refuse bzip2 data that is cut short, or inflates beyond the limit', () => {
    // 40 MiB of zeros.
    const stored = bytes(
      '425a683931415926535957c6d77f0141414080c00000010008200030cc0529a6409026c502409e2ee48a70a120af8daefe',
    );
    assert.throws(() => decodeImage(het(stored, 0xa2), 'het'), /inflates beyond the limit/);
    assert.throws(
      () => decodeImage(het(stored.subarray(0, 20), 0xa2), 'het'),
      /bzip2 data is damaged \(unexpected end\)/,
    );
  });
});

describe('SIMH', () => {
  const image = bytes(`02000080 0102 02000080   FEFFFFFF   FFFF FEFFFFFF   010000E0 41 00 010000E0   05000070
                       00000080 00000080   FFFFFFFF 0909`);
  const items = [
    { ...block('0102'), error: true },
    { kind: 'gap', bytes: 4 },
    { kind: 'gap', bytes: 2 },
    { kind: 'gap', bytes: 4 },
    { kind: 'private', word: 0xe0000001, data: bytes('41') },
    { kind: 'private', word: 0x70000005 },
    { ...block(''), error: true },
    END_OF_MEDIUM,
    { kind: 'remainder', data: bytes('0909') },
  ];

  it('keeps error flags, gaps, other classes, the end of the medium and what follows it', () => {
    assert.deepEqual(decodeImage(image, 'simh'), items);
    assert.deepEqual(encodeImage(items, 'simh'), image);
  });

  it('is not read as E11 when it is named, nor E11 as SIMH', () => {
    for (const [written, named] of [
      ['simh', 'e11'],
      ['e11', 'simh'],
    ])
      assert.throws(() => decodeImage(encodeImage([block('07'), TAPE_MARK], written), named), /length words .* differ/);
  });

  it('does not rely on the pad byte', () => {
    assert.deepEqual(decodeImage(bytes('01000000 07 01 01000000'), 'simh'), [block('07')]);
  });
});

describe('TPC and P7B', () => {
  it('a final FFFF ends a TPC image, and elsewhere is a length', () => {
    assert.deepEqual(decodeImage(bytes('0000 FFFF'), 'tpc'), [TAPE_MARK, END_OF_MEDIUM]);
    assert.deepEqual(decodeImage(encodeImage([filled(65535)], 'tpc'), 'tpc'), [filled(65535)]);
  });

  it('a P7B tape mark has one character or two, and a final 80 closes the file', () => {
    assert.deepEqual(decodeImage(bytes('8F 8F0F 8F0F0F 80'), 'p7b'), [TAPE_MARK, TAPE_MARK, block('0F0F0F')]);
    assert.deepEqual(encodeImage([block('00')], 'p7b'), bytes('80 80'));
    assert.deepEqual(decodeImage(bytes('80 80'), 'p7b'), [block('00')]);
    assert.deepEqual(decodeImage(bytes('8F01 8000'), 'p7b'), [block('0F01'), block('0000')]);
    assert.deepEqual(
      [[], [block('01')], [block('0000')]].map((items) => encodeImage(items, 'p7b').toString('hex')),
      ['', '81', '8000'],
    );
  });

  it('characters get a parity bit for P7B, or lose it', () => {
    assert.deepEqual(
      ['odd', 'even', 'none'].map((parity) => withParity(block('01 03 41'), parity)),
      [block('01 43 01'), block('41 03 41'), block('01 03 01')],
    );
    assert.equal(withParity(TAPE_MARK, 'odd'), TAPE_MARK);
    assert.throws(() => withParity(block('80'), 'odd'), /eight-bit data/);
  });
});

describe('damage is given with its offset, block and cause', () => {
  const aws = '0100 0000 A000 01';
  const simh = '02000000 0102 02000000';
  const fake = `${ascii('000000010001')} 01`;
  for (const [format, image, message] of [
    ['aws', `${aws} 0100 01`, '7, block 2: the image ends inside a chunk header, after 3 of its 6 bytes'],
    ['aws', `${aws} 0300 0100 A000 01`, '7, block 2: the image ends inside the data, after 1 of its 3 bytes'],
    ['aws', `${aws} 0100 0200 A000 01`, '7, block 2: the header gives the previous length as 2, not 1'],
    ['aws', `${aws} 0100 0100 A300 01`, '7, block 2: the chunk header has the unknown flags A3 00'],
    ['aws', `${aws} 0100 0100 4000 01`, '7, block 2: a tape mark has the length 1'],
    ['aws', `${aws} 0100 0100 2000 01`, '7, block 2: the block lacks its first chunk'],
    ['aws', '0100 0000 8000 01 0000 0100 4000', '7, block 1: the block lacks its last chunk'],
    ['aws', '0100 0000 8000 01', '7, block 1: the image ends before the last chunk of the block'],
    ['het', '0100 0000 8000 01 0100 0100 2100 01', '7, block 1: the chunks of the block differ in compression'],
    ['het', '0200 0000 A100 0102', '0, block 1: the zlib data is damaged (incorrect header check)'],
    [
      'simh',
      `${simh} 02000000 0102 03000000`,
      '10, block 2: the length words around the record differ: 00000002 and 00000003',
    ],
    [
      'simh',
      `${simh} 02000000 0102 02`,
      '10, block 2: the image ends inside the closing length word, after 1 of its 4 bytes',
    ],
    ['simh', `${simh} 01000001`, '10, block 2: a block of 16777217 bytes is beyond the limit of 16 MiB'],
    ['simh', `${simh} 0200`, '10, block 2: the image ends inside a length word, after 2 of its 4 bytes'],
    ['simh', `${simh} 02000000 01`, '10, block 2: the image ends inside the data, after 1 of its 2 bytes'],
    [
      'simh',
      `${simh} 01000000 01 00 010000`,
      '10, block 2: the image ends inside the closing length word, after 3 of its 4 bytes',
    ],
    ['tpc', '0000 04', '2, block 1: the image ends inside a length, after 1 of its 2 bytes'],
    ['faketape', `${fake} 30`, '13, block 2: the image ends inside a header, after 1 of its 12 bytes'],
    ['faketape', ascii('000000010001'), '0, block 1: the image ends inside the data, after 0 of its 1 bytes'],
    ['tpc', '0000 0400 0102', '2, block 1: the image ends inside the data, after 2 of its 4 bytes'],
    ['p7b', '01 81', '0, block 1: the first character lacks the flag that starts a record'],
    [
      'faketape',
      `${fake} ${ascii('000100010001')}`,
      '13, block 2: the header is not two hexadecimal lengths and their exclusive or',
    ],
    ['faketape', `${fake} ${ascii('000200000002')}`, '13, block 2: the header gives the previous length as 2, not 1'],
  ]) {
    it(`${format}: ${message}`, () => {
      assert.throws(() => decodeImage(bytes(image), format), { message: `byte offset ${message}` });
    });
  }
});

describe('a loss is refused unless it is allowed', () => {
  for (const [format, item, message, left] of [
    ['aws', { ...block('01'), error: true }, 'AWS cannot hold an error flag (block 1)', [block('01')]],
    ['tpc', filled(65536), 'TPC cannot hold a block of more than 65535 bytes (block 1)', [filled(65535), filled(1)]],
    [
      'faketape',
      filled(65536),
      'FakeTape cannot hold a block of more than 65535 bytes (block 1)',
      [filled(65535), filled(1)],
    ],
    ['p7b', block('01 C1'), 'P7B cannot hold eight-bit data (block 1)', [block('01 41')]],
    ['p7b', block('0F'), 'P7B cannot hold a block that reads as a tape mark (block 1)', []],
    ['simh', block(''), 'SIMH cannot hold an empty block (block 1)', []],
    ['het', { kind: 'private', word: 0x70000000 }, 'HET cannot hold a private record or marker (after block 0)', []],
    [
      'aws',
      { kind: 'remainder', data: bytes('01') },
      'AWS cannot hold bytes beyond the end of the medium (after block 0)',
      [],
    ],
  ]) {
    it(message, () => {
      assert.throws(() => encodeImage([item], format), { message });
      const writer = new ImageWriter(format, { allowLoss: true });
      assert.deepEqual(decodeImage(writer.write([item]), format), left);
      assert.deepEqual([...writer.losses.values()], [1]);
    });
  }

  it('and is then counted, with what was done about it', () => {
    const writer = new ImageWriter('p7b', { allowLoss: true });
    const others = [{ kind: 'private' }, { kind: 'remainder', data: bytes('010203') }];
    writer.write([{ ...block('C1'), error: true }, block('C2'), block(''), block('0F'), ...others]);
    assert.deepEqual(
      [...writer.losses].map(([loss, count]) => `${count} ${LOSSES[loss].remedy}`),
      [
        '1 error flags dropped',
        '2 blocks stripped of their top bits',
        '1 empty blocks dropped',
        '1 blocks dropped that would read as tape marks',
        '1 private records and markers dropped',
        '3 bytes dropped beyond the end of the medium',
      ],
    );
  });

  it('and a block of twice the greatest length is cut into two', () => {
    const image = new ImageWriter('tpc', { allowLoss: true }).write([filled(2 * 65535)]);
    assert.deepEqual(decodeImage(image, 'tpc'), [filled(65535), filled(65535)]);
  });

  it('but a gap and the end of the medium are no loss', () => {
    assert.deepEqual(encodeImage([{ kind: 'gap', bytes: 4 }, TAPE_MARK, END_OF_MEDIUM], 'tpc'), bytes('0000'));
  });
});

it('knows each format by its name and its extensions', () => {
  const names = 'aws awstape het simh tap e11 tpe tpc p7b bcd faketape fkt'.split(' ');
  assert.equal(
    names.map((name) => FORMATS[formatNamed(name)].title).join(' '),
    'AWS AWS HET SIMH SIMH E11 E11 TPC P7B P7B FakeTape FakeTape',
  );
  assert.equal(formatNamed(''), undefined);
});

it('takes only blocks and tape marks for records', () => {
  const records = [{ data: bytes('01') }, { tapeMark: true }];
  assert.deepEqual(itemsOf(records), [block('01'), TAPE_MARK]);
  assert.deepEqual(recordsOf([block('01'), { kind: 'gap', bytes: 4 }, TAPE_MARK, END_OF_MEDIUM]), records);
});
