import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { ImageDamage } from './damage';
import { FORMATS, formatOfFileName } from './formats';
import { TAPE_MARK } from './item';
import { decodeImage } from './reader';
import { ForeignFile, streamImage, UnknownFormat } from './stream';
import { encodeImage } from './writer';

const SEEDED = { seed: 3410, numRuns: 25 };
const NAMES = Object.keys(FORMATS);
const block = (data) => ({ kind: 'block', data: Buffer.from(data) });

async function* inPieces(image, size) {
  for (let start = 0; start < image.length; start += size) yield image.subarray(start, start + size);
}

async function read(image, hints = {}, pieceBytes = 65536) {
  const stream = await streamImage(inPieces(image, pieceBytes), hints);
  const items = [];
  try {
    for await (const batch of stream.batches) items.push(...batch);
  } catch (damage) {
    if (!(damage instanceof ImageDamage)) throw damage;
    return { items, damage, format: stream.format };
  }
  return { items, format: stream.format };
}

/** Tapes that the format can hold, with blocks that compress and blocks that do not. */
function tapes(format) {
  const data = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 40 }),
    fc.tuple(fc.integer({ min: 1, max: 300 }), fc.nat(255)).map(([length, byte]) => Buffer.alloc(length, byte)),
  );
  const sevenBits = data.map((bytes) => bytes.map((byte) => byte & 0x7f)).filter(([first]) => first !== 0x0f);
  const blocks = (format === 'p7b' ? sevenBits : data).map(block);
  return fc.array(fc.oneof({ arbitrary: blocks, weight: 3 }, fc.constant(TAPE_MARK)), { minLength: 1, maxLength: 8 });
}

for (const format of NAMES) {
  const selfChecking = format !== 'tpc' && format !== 'p7b';

  describe(`any ${format} image`, () => {
    it('reads back as written, in pieces of any size, and writes back as read', () =>
      fc.assert(
        fc.asyncProperty(tapes(format), fc.integer({ min: 1, max: 99 }), async (items, pieceBytes) => {
          const image = encodeImage(items, format);
          assert.deepEqual(await read(image, { stated: format }, pieceBytes), { items, format });
          assert.deepEqual(encodeImage(decodeImage(image, format), format), image);
        }),
        SEEDED,
      ));

    it(selfChecking ? 'is recognised under any name' : 'is recognised under its own name', () =>
      fc.assert(
        fc.asyncProperty(tapes(format), fc.constantFrom(undefined, ...NAMES), async (items, name) => {
          fc.pre(items.some(({ kind }) => kind === 'block'));
          const outcome = await read(encodeImage(items, format), { suggested: selfChecking ? name : format });
          assert.deepEqual([outcome.items, outcome.damage], [items, undefined]);
        }),
        SEEDED,
      ),
    );

    // P7B has no lengths, so a cut cannot be seen.
    if (format !== 'p7b') {
      it('cut short inside an item, gives the items before the cut and then the damage', () =>
        fc.assert(
          fc.asyncProperty(tapes(format), fc.nat(), async (items, place) => {
            const ends = items.map((_, index) => encodeImage(items.slice(0, index + 1), format).length);
            const cut = place % ends.at(-1);
            const whole = ends.filter((end) => end <= cut);
            const start = whole.at(-1) ?? 0;
            // A file with no sound first block is not recognised by its name alone.
            const hints = items.slice(0, whole.length).some(({ kind }) => kind === 'block')
              ? { suggested: format }
              : { stated: format };
            const outcome = await read(encodeImage(items, format).subarray(0, cut), hints, 7);
            assert.deepEqual(outcome.items, items.slice(0, whole.length));
            assert.equal(outcome.damage?.offset, cut === start ? undefined : start);
          }),
          SEEDED,
        ));
    }

    it('altered, reads the same in pieces as whole, and fails only with damage', () =>
      fc.assert(
        fc.asyncProperty(tapes(format), fc.nat(), fc.integer({ min: 1, max: 255 }), async (items, place, change) => {
          const image = encodeImage(items, format);
          image[place % image.length] ^= change;
          const summary = ({ items, damage }) => [items.filter(({ kind }) => kind !== 'remainder'), damage?.message];
          const whole = await read(image, { stated: format });
          assert.deepEqual(summary(await read(image, { stated: format }, 5)), summary(whole));
          assert.ok(!whole.damage || whole.damage.offset <= image.length);
        }),
        SEEDED,
      ));
  });
}

describe('recognition', () => {
  // Each character has odd parity.
  const text = (length) => block(Buffer.alloc(length, Buffer.of(0x31, 0x32, 0x73, 0x34, 0x75)));
  const tape = [text(81), text(81), TAPE_MARK, text(120), TAPE_MARK, TAPE_MARK];

  for (const format of NAMES) {
    it(`finds ${format} with no name or a wrong one, gzipped, and behind a tape mark`, async () => {
      for (const items of [tape, [TAPE_MARK, ...tape]]) {
        const image = encodeImage(items, format);
        for (const suggested of [undefined, ...NAMES]) {
          const outcome = await read(image, { suggested });
          assert.deepEqual(outcome.items, items, `named ${suggested}`);
          // An AWS image is a HET image in which nothing shrank.
          assert.equal(outcome.format, format === 'aws' && suggested === 'het' ? 'het' : format);
        }
        assert.deepEqual(await read(gzipSync(image)), { items, format });
      }
    });

    it(`finds ${format} by the start of a long image`, async () => {
      // A format that cannot be proved is looked at for 16 MiB, and the others for 256 KiB.
      const blocks = format === 'tpc' || format === 'p7b' ? 540 : 10;
      const outcome = await read(encodeImage(Array(blocks).fill(text(32_001)), format));
      assert.deepEqual([outcome.format, outcome.items.length, outcome.damage], [format, blocks, undefined]);
    });
  }

  it('tells E11 from SIMH by an odd record, however late', async () => {
    const { format, items } = await read(encodeImage([...Array(40).fill(text(32_000)), text(3)], 'e11'));
    assert.deepEqual([format, items.at(-1)], ['e11', text(3)]);
  });

  it('finds SIMH whose first block is very long', async () => {
    assert.equal((await read(encodeImage([text(2_000_000)], 'simh'), { suggested: 'aws' })).format, 'simh');
  });

  it('finds the format of a damaged image', async () => {
    const { format, damage } = await read(encodeImage(tape, 'simh').subarray(0, 100));
    assert.deepEqual([format, damage.offset], ['simh', 90]);
  });

  for (const format of ['aws', 'simh', 'faketape']) {
    it(`does not take ${format} with a damaged first block for TPC or P7B`, async () => {
      const blanks = (length) => block(Buffer.alloc(length, 0x40));
      const image = encodeImage([blanks(80), TAPE_MARK, ...Array(9).fill(blanks(32_000)), TAPE_MARK], format);
      for (const place of [0, 1, 2, 3, 4, 5, 84, 85, 86, 87]) {
        const outcome = await read(image.with(place, image[place] ^ 0x84), { suggested: format }).catch(
          (error) => error,
        );
        assert.ok(outcome instanceof UnknownFormat || outcome.format === format, `byte ${place}`);
      }
    });
  }

  it('takes an empty file for a blank tape', async () => {
    assert.deepEqual(await read(Buffer.alloc(0), { suggested: 'tpc' }), { items: [], format: 'tpc' });
  });

  it('goes by the name where the content cannot decide, and otherwise names the candidates', async () => {
    assert.equal((await read(Buffer.alloc(8), { suggested: 'simh' })).items.length, 2);
    assert.equal((await read(Buffer.alloc(8), { suggested: 'tpc' })).items.length, 4);
    await assert.rejects(read(Buffer.alloc(8)), /could be simh or tpc/);
  });

  it('does not take text for a tape', async () => {
    await assert.rejects(read(Buffer.from('Tapes to be read on Monday\n')), /not a tape image/);
    await assert.rejects(read(Buffer.from('\ufeffTapes to be read on Monday\n')), /not a tape image/);
  });

  it('refuses a file that is something else, even in a stated format, unless that is TPC', async () => {
    const document = Buffer.from('%PDF-1.4');
    for (const stated of [undefined, 'aws']) await assert.rejects(read(document, { stated }), ForeignFile);
    assert.equal((await read(document, { stated: 'tpc' })).format, 'tpc');
    await assert.rejects(read(Buffer.from('Tapes')), { message: 'it is not a tape image in a known format' });
  });

  it('reports gzip data that is damaged before a format shows', async () => {
    await assert.rejects(read(gzipSync('Tapes').subarray(0, 12)), /block 1: the gzip data is damaged/);
  });

  it('reports gzip data that is cut short, though the image in it is whole', async () => {
    const { damage } = await read(gzipSync(encodeImage(tape, 'aws')).subarray(0, -4), { suggested: 'aws' });
    assert.match(damage.message, /the gzip data is damaged \(unexpected end of file\)/);
  });

  it('tells filler after gzip data from damage in it', async () => {
    const padded = Buffer.concat([gzipSync(encodeImage(tape, 'aws')), Buffer.alloc(40, 0x1a)]);
    assert.match((await read(padded, { suggested: 'aws' })).damage.message, /other bytes follow the gzip data/);
  });

  it('reads an extension in either case, and behind .gz', () => {
    const names = ['A.AWS', 'a.b.Tap.GZ', 'a.fkt', 'het', 'a.gz', 'a.aws/b', 'a.gz.het'];
    assert.deepEqual(names.map(formatOfFileName), ['aws', 'simh', 'faketape', undefined, undefined, undefined, 'het']);
  });
});

describe('a stream', () => {
  const byte = block([1]);
  const stream = (image, hints) => streamImage(inPieces(image, 65536), hints);

  async function batchSizes(items) {
    const sizes = [];
    for await (const batch of (await stream(encodeImage(items, 'simh'))).batches) sizes.push(batch.length);
    return sizes;
  }

  it('comes in batches of 256 items or a mebibyte', async () => {
    assert.deepEqual(await batchSizes(Array(300).fill(byte)), [256, 44]);
    assert.deepEqual(await batchSizes(Array(3).fill(block(Buffer.alloc(2 ** 19)))), [2, 1]);
  });

  it('reads no further ahead than a proof needs, and closes the file if it is left early', async () => {
    const image = encodeImage(Array(100).fill(block(Buffer.alloc(32_000))), 'aws');
    let [pieces, closed] = [0, false];
    async function* file() {
      try {
        for await (const piece of inPieces(image, 65536)) {
          pieces++;
          yield piece;
        }
      } finally {
        closed = true;
      }
    }
    const batches = (await streamImage(file())).batches[Symbol.asyncIterator]();
    assert.equal(pieces, 4);
    await batches.next();
    await batches.return();
    assert.equal(closed, true);
  });

  it('says whether it was gzipped', async () => {
    const image = encodeImage([byte], 'aws');
    assert.deepEqual([(await stream(image)).gzipped, (await stream(gzipSync(image))).gzipped], [false, true]);
  });

  it('holds to a stated format, though the image is of its twin', async () => {
    const { damage } = await read(encodeImage([byte, TAPE_MARK], 'e11'), { stated: 'simh' });
    assert.match(damage.reason, /length words/);
  });

  it('says how much is left after damage, and whether that lies in a record', async () => {
    for (const [format, headerBytes] of [
      ['aws', 6],
      ['faketape', 12],
    ]) {
      const image = encodeImage([byte, block([1, 2])], format);
      const damageOf = async (end) => (await read(image.subarray(0, end), {}, 3)).damage;
      const [inData, inHeader] = [await damageOf(-1), await damageOf(-3)];
      assert.deepEqual([inData.bytesLeft, inData.inRecord], [headerBytes + 1, true]);
      assert.deepEqual([inHeader.bytesLeft, inHeader.inRecord], [headerBytes - 1, false]);
    }
    const betweenChunks = Buffer.from('0100000080000101', 'hex');
    assert.equal((await read(betweenChunks)).damage.inRecord, true);
  });

  it('goes on after a wrong previous length, if someone listens for flaws', async () => {
    const flaws = [];
    const image = encodeImage([byte, byte], 'aws').with(9, 7);
    assert.deepEqual((await read(image, { onFlaw: ({ block }) => flaws.push(block) })).items, [byte, byte]);
    assert.deepEqual(flaws, [2]);
  });

  it('gives what it has read before the file fails, and then the failure itself', async () => {
    async function* failing(image) {
      yield image;
      throw Object.assign(new Error('the disk is gone'), { code: 'EIO' });
    }
    const items = [];
    const { batches } = await streamImage(failing(encodeImage([byte], 'aws')));
    const readAll = async () => {
      for await (const batch of batches) items.push(...batch);
    };
    await assert.rejects(readAll, { message: 'the disk is gone' });
    assert.deepEqual(items, [byte]);
    await assert.rejects(streamImage(failing(Buffer.from('Tapes'))), { message: 'the disk is gone' });
  });
});
