import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { ImageDamage } from './damage';
import { FORMATS, formatOfFileName } from './formats';
import { TAPE_MARK } from './item';
import { decodeImage } from './reader';
import { streamImage, UnknownFormat } from './stream';
import { encodeImage } from './writer';

const SEEDED = { seed: 3410, numRuns: 60 };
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
      const items = Array(600).fill(text(32_001));
      const outcome = await read(encodeImage(items, format));
      assert.deepEqual([outcome.format, outcome.items.length, outcome.damage], [format, 600, undefined]);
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

  it('reports gzip data that is cut short, though the image in it is whole', async () => {
    const { damage } = await read(gzipSync(encodeImage(tape, 'aws')).subarray(0, -4), { suggested: 'aws' });
    assert.match(damage.message, /the gzip data is damaged \(unexpected end of file\)/);
  });

  it('tells filler after gzip data from damage in it', async () => {
    const padded = Buffer.concat([gzipSync(encodeImage(tape, 'aws')), Buffer.alloc(40, 0x1a)]);
    assert.match((await read(padded, { suggested: 'aws' })).damage.message, /other bytes follow the gzip data/);
  });

  it('reads an extension in either case, and behind .gz', () => {
    const names = ['A.AWS', 'a.b.Tap.GZ', 'a.fkt', 'het', 'a.gz', 'a.aws/b'];
    assert.deepEqual(names.map(formatOfFileName), ['aws', 'simh', 'faketape', undefined, undefined, undefined]);
  });
});
