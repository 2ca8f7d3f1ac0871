import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { framesOf } from './codes/codes';
import { TRACKS, tracksIn } from './codes/frames';
import { decodeSubgroup, encodeSubgroup } from './codes/gcr/subgroup';
import { isUnreadable } from './findings';
import { tapeOf } from './head';
import { playBack, playFrames } from './playback';
import { GCR, NRZI, PE, usualFormat } from './recording';

const check = (property, numRuns = 100) => fc.assert(property, { seed: 3410, numRuns });

const MOTIONS = ['reading forward', 'reading backward'];
const NINE_TRACK = { NRZI, PE, GCR };
const PAIRS = TRACKS.flatMap((one) => TRACKS.filter((other) => other > one).map((other) => one | other));

const motions = fc.constantFrom(...MOTIONS);
const bytesOf = (minLength, maxLength) => fc.uint8Array({ minLength, maxLength, size: 'max' });
/** Short ones, those that look like framing, and those long enough for GCR to resynchronize once or twice. */
const blocks = fc.oneof(
  bytesOf(1, 40),
  fc.array(fc.constantFrom(0x00, 0xff, 0x0f, 0x13, 0x40), { minLength: 1 }).map((bytes) => Uint8Array.from(bytes)),
  bytesOf(1099, 1120),
  bytesOf(2205, 2226),
);
const sevenTrack = fc.record({
  tracks: fc.constant(7),
  density: fc.constantFrom(200, 556, 800),
  parity: fc.constantFrom('odd', 'even'),
  translator: fc.boolean(),
  converter: fc.boolean(),
});

const written = (record, recording) => tapeOf({ records: [record] }, usualFormat(recording), 100).records[0];

/** Reads a block through its frames, under defects that cover the whole tape. */
function read(data, recording, motion, flaws = [], trackInError = 0) {
  const defects = flaws.map((flaw) => ({ startInches: 0, endInches: 100, ...flaw }));
  return playFrames(written({ data }, recording), { mode: recording, motion, defects, trackInError });
}

function assertReads(playback, data) {
  assert.deepEqual(playback.record, { data });
  assert.equal(isUnreadable(playback.findings), false);
}

describe('round trips through frames', () => {
  for (const [name, recording] of Object.entries(NINE_TRACK)) {
    it(`${name}, in both directions`, () =>
      check(
        fc.property(blocks, (data) => MOTIONS.forEach((motion) => assertReads(read(data, recording, motion), data))),
      ));
  }

  it('seven-track characters, in both directions and with either parity', () =>
    check(
      fc.property(bytesOf(2, 200), sevenTrack, motions, (bytes, { density, parity }, motion) => {
        const data = bytes.map((byte) => (parity === 'even' ? byte & 0x3f || 1 : byte & 0x3f));
        assertReads(read(data, { tracks: 7, density, parity }, motion), data);
      }),
    ));

  it('the translator, in both directions and with either parity', () => {
    const text = fc.array(fc.constantFrom(0x40, 0x4b, 0x5c, 0x61, 0xc1, 0xd9, 0xe2, 0xf0, 0xf9), { minLength: 1 });
    check(
      fc.property(text, sevenTrack, motions, (bytes, mode, motion) => {
        const data = Uint8Array.from(bytes);
        assertReads(read(data, { ...mode, translator: true, converter: false }, motion), data);
      }),
    );
  });

  it('the data converter, with each remainder', () =>
    check(
      fc.property(blocks, sevenTrack, (data, mode) => {
        const playback = read(data, { ...mode, converter: true }, 'reading forward');
        assertReads(playback, data);
        assert.equal(playback.findings.spareCharacters, [0, 2, 3][data.length % 3]);
        assert.equal(playback.findings.paddedByte, false);
      }),
    ));
});

it('the compact way and the way through frames agree', () => {
  const records = fc.oneof({ arbitrary: blocks.map((data) => ({ data })), weight: 9 }, fc.constant({ tapeMark: true }));
  const modes = fc.oneof(
    fc.constantFrom(NRZI, PE, GCR).map((recording) => [recording, recording]),
    fc.tuple(sevenTrack, sevenTrack).map(([one, other]) => [one, { ...other, density: one.density }]),
  );
  check(
    fc.property(records, modes, fc.constantFrom(...MOTIONS, 'writing'), (record, [recording, mode], motion) => {
      const reading = { mode, motion, defects: [] };
      assert.deepEqual(playBack(written(record, recording), reading), playFrames(written(record, recording), reading));
    }),
    600,
  );
});

describe('nine-track NRZI', () => {
  it('names any single bad track, and rereads through it', () =>
    check(
      fc.property(bytesOf(18, 120), fc.nat(17), fc.nat(7), (data, first, more) => {
        // Errors within eight cells are always located.
        const part = [first + 1, first + 1 + more];
        for (const tracks of TRACKS)
          for (const motion of MOTIONS) {
            const flaws = [{ cause: 'inverted bits', tracks, part }];
            const { findings } = read(data, NRZI, motion, flaws);
            assert.deepEqual([findings.uncorrected, findings.crc, findings.tracksInError], [true, true, tracks]);
            assertReads(read(data, NRZI, motion, flaws, findings.tracksInError), data);
          }
      }),
      40,
    ));

  it('never names the wrong track for a dead one, and rereads through each', () =>
    check(
      fc.property(bytesOf(18, 300), motions, (data, motion) => {
        for (const tracks of TRACKS) {
          const flaws = [{ cause: 'dead track', tracks }];
          assert.ok([0, tracks].includes(read(data, NRZI, motion, flaws).findings.tracksInError));
          assertReads(read(data, NRZI, motion, flaws, tracks), data);
        }
      }),
      40,
    ));

  it('does not pass a reread that corrects the wrong track', () =>
    check(
      fc.property(
        bytesOf(18, 60),
        fc.shuffledSubarray(TRACKS, { minLength: 2 }),
        motions,
        (data, [bad, told], motion) => {
          const { findings } = read(data, NRZI, motion, [{ cause: 'inverted bits', tracks: bad, part: [5, 5] }], told);
          assert.deepEqual([findings.uncorrected, findings.crc, findings.lrc], [false, true, true]);
        },
      ),
    ));
});

it('seven-track NRZI detects a wrong bit in any track', () =>
  check(
    fc.property(bytesOf(2, 60), sevenTrack, motions, (data, mode, motion) => {
      for (const tracks of [0x100, 0x20, 0x10, 8, 4, 2, 1]) {
        const odd = { ...mode, parity: 'odd' };
        const { findings } = read(data, odd, motion, [{ cause: 'inverted bits', tracks, part: [2, 2] }]);
        assert.deepEqual([findings.uncorrected, findings.lrc], [true, true]);
      }
    }),
    40,
  ));

describe('PE', () => {
  it('corrects any single dead track', () =>
    check(
      fc.property(blocks, motions, (data, motion) => {
        for (const tracks of TRACKS) {
          const playback = read(data, PE, motion, [{ cause: 'dead track', tracks }]);
          const hadOnes = tracksIn(framesOf({ data }, PE).subarray(41, -41)) & tracks;
          assertReads(playback, data);
          assert.deepEqual([playback.findings.tracksInError, playback.findings.correctedTracks], [tracks, hadOnes]);
        }
      }),
      40,
    ));

  it('reports any two dead tracks', () =>
    check(
      fc.property(bytesOf(1, 40), motions, (data, motion) => {
        for (const tracks of PAIRS) {
          const { findings } = read(data, PE, motion, [{ cause: 'dead track', tracks }]);
          assert.deepEqual([findings.multiTrack, findings.tracksInError, findings.correctedTracks], [true, tracks, 0]);
        }
      }),
      10,
    ));
});

describe('GCR', () => {
  it('has sixteen codes, and knows the other sixteen patterns for errors', () => {
    const valid = [];
    for (let pattern = 0; pattern < 32; pattern++) {
      const cells = Uint16Array.from([4, 3, 2, 1, 0], (shift) => (pattern >> shift) & 1);
      const [group, again] = [new Uint16Array(4), new Uint16Array(5)];
      if (decodeSubgroup(cells, 0, group, 0) & 1) continue;
      encodeSubgroup(group, 0, again, 0);
      assert.deepEqual(
        again.map((cell) => cell & 1),
        cells,
      );
      valid[group.reduce((value, frame) => 2 * value + (frame & 1), 0)] = pattern.toString(2).padStart(5, '0');
    }
    assert.equal(
      valid.join(' '),
      '11001 11011 10010 10011 11101 10101 10110 10111 11010 01001 01010 01011 11110 01101 01110 01111',
    );
  });

  it('corrects any single track with no pointer to it', () =>
    check(
      fc.property(blocks, fc.nat(), motions, (data, place, motion) => {
        const byte = 1 + (place % data.length);
        for (const tracks of TRACKS) {
          const playback = read(data, GCR, motion, [{ cause: 'inverted bits', tracks, part: [byte, byte] }]);
          assertReads(playback, data);
          assert.equal(playback.findings.tracksInError, tracks);
        }
      }),
      40,
    ));

  it('corrects every pair of dead tracks, in both directions', () =>
    check(
      fc.property(blocks, (data) => {
        for (const tracks of PAIRS)
          for (const motion of MOTIONS) {
            const playback = read(data, GCR, motion, [{ cause: 'dead track', tracks }]);
            assertReads(playback, data);
            assert.deepEqual([playback.findings.tracksInError, playback.findings.multiTrack], [tracks, true]);
          }
      }),
      12,
    ));

  it('takes no block with three dead tracks for good, nor for a tape mark', () =>
    check(
      fc.property(blocks, motions, fc.subarray(TRACKS, { minLength: 3, maxLength: 3 }), (data, motion, three) => {
        for (const tracks of [three[0] | three[1] | three[2], 0x058])
          assert.equal(read(data, GCR, motion, [{ cause: 'dead track', tracks }]).findings.uncorrected, true);
      }),
    ));
});

describe('every code', () => {
  const recordings = fc.oneof(
    fc.constantFrom(NRZI, PE, GCR),
    sevenTrack.map((mode) => ({ ...mode, parity: 'odd' })),
  );

  it('finds damage uncorrectable', () =>
    check(
      fc.property(bytesOf(18, 200), recordings, motions, (data, recording, motion) => {
        const { record, findings } = read(data, recording, motion, [{ cause: 'damage' }]);
        assert.ok('data' in record && findings.uncorrected);
      }),
      300,
    ));

  it('cannot read text at another density', () => {
    const data = new Uint8Array(Buffer.from('Tape is read at the density at which it was written, or not at all.'));
    for (const family of [[NRZI, PE, GCR], [200, 556, 800].map((density) => ({ tracks: 7, density }))])
      for (const recording of family)
        for (const mode of family)
          for (const motion of MOTIONS) {
            const { findings } = playBack(written({ data }, recording), { mode, motion, defects: [] });
            assert.equal(isUnreadable(findings), mode !== recording);
          }
  });
});
