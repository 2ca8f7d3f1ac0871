import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { tapeOf } from './head';
import { Pickup } from './pickup';
import { playBack } from './playback';
import { CARTRIDGE, NRZI, PE, usualFormat } from './recording';

const SEVEN_TRACK = { tracks: 7, density: 800 };
const [TRACK_0, TRACK_7, P, C] = [0x080, 0x001, 0x100, 0x040];
const MARK = { tapeMark: true };
const block = (...bytes) => ({ data: Uint8Array.from(bytes) });
/** Each byte has odd parity by itself, so it is its own frame. */
const BLOCK = block(0x01, 0x02, 0x07, 0x04);

const written = (record, recording) => tapeOf({ records: [record] }, usualFormat(recording), 100).records[0];
const everywhere = (flaws) => flaws.map((flaw) => ({ startInches: 0, endInches: 100, ...flaw }));

function pickUp(recording, flaws, { record = BLOCK, motion = 'reading forward' } = {}) {
  return new Pickup(written(record, recording), everywhere(flaws), motion);
}

function play(record, recording, flaws, { mode = recording, motion = 'reading forward' } = {}) {
  return playBack(written(record, recording), { mode, motion, defects: everywhere(flaws) });
}

/** The four data cells. PE has them after a preamble of 41. */
const dataIn = (cells, first = 0) => [...cells.subarray(first, first + 4)];

describe('the frames under a defect', () => {
  for (const [what, flaw, frames] of [
    ['lose dropped bits', { cause: 'dropped bits', tracks: TRACK_7 }, [0, 2, 6, 4]],
    ['gain picked bits', { cause: 'picked bits', tracks: TRACK_7 }, [1, 3, 7, 5]],
    ['have inverted bits changed either way', { cause: 'inverted bits', tracks: TRACK_7 }, [0, 3, 6, 5]],
    ['change only in the bytes named', { cause: 'picked bits', tracks: TRACK_0, part: [2, 3] }, [1, 0x82, 0x87, 4]],
    ['are whole if those bytes lie beyond the block', { cause: 'dropout', part: [5, 9] }, [1, 2, 7, 4]],
    ['are whole if the code has no such part', { cause: 'dropout', part: 'preamble' }, [1, 2, 7, 4]],
    ['are garbled on three tracks by damage', { cause: 'damage' }, [0x0f, 0x0c, 0x09, 0x0a]],
    ['have a skewed track a cell late in NRZI', { cause: 'skew', tracks: TRACK_7, amount: 1 }, [0, 3, 6, 5]],
    ['keep their bits under less than half a cell of skew', { cause: 'skew', amount: 0.4 }, [1, 2, 7, 4]],
  ])
    it(what, () => assert.deepEqual(dataIn(pickUp(NRZI, [flaw]).frames), frames));

  it('are lined up again after skew in PE', () => {
    assert.deepEqual(dataIn(pickUp(PE, [{ cause: 'skew', tracks: TRACK_7, amount: 1 }]).frames, 41), [1, 2, 7, 4]);
  });

  it('show no skew that lies beyond the block', () => {
    assert.equal(pickUp(NRZI, [{ cause: 'skew', part: [5, 9] }]).skew, false);
  });

  it('have track P as track C on seven-track tape', () => {
    const { frames } = pickUp(SEVEN_TRACK, [{ cause: 'picked bits', tracks: P }]);
    assert.deepEqual(dataIn(frames), [C | 1, C | 2, C | 7, C | 4]);
  });

  it('keep their preamble and postamble through damage', () => {
    const [sound, damaged] = [[], [{ cause: 'damage' }]].map((flaws) => pickUp(PE, flaws).frames);
    assert.deepEqual(damaged.toReversed().slice(0, 41), sound.slice(0, 41));
    assert.deepEqual(damaged.slice(0, 41), sound.slice(0, 41));
  });

  it('are whole in a tape mark, which has no bytes or postamble to spoil', () => {
    const flaws = [{ cause: 'dropout', part: [1, 2] }, { cause: 'postamble length' }];
    assert.deepEqual(pickUp(PE, flaws, { record: MARK }).frames, pickUp(PE, [], { record: MARK }).frames);
  });

  it('have no postamble to shorten in NRZI', () => {
    assert.deepEqual(pickUp(NRZI, [{ cause: 'postamble length', amount: 3 }]).frames, pickUp(NRZI, []).frames);
  });
});

describe('a weak track', () => {
  for (const [name, recording, motion, silent] of [
    ['NRZI', NRZI, 'writing', TRACK_7],
    ['NRZI', NRZI, 'reading forward', 0],
    ['PE', PE, 'writing', 0],
    ['PE', PE, 'reading forward', 0],
  ])
    it(`${silent ? 'gives no signal' : 'keeps its bits'} in ${name} when ${motion}`, () => {
      const pickup = pickUp(recording, [{ cause: 'weak track', tracks: TRACK_7 }], { motion });
      assert.deepEqual([pickup.silent[0], pickup.weak[0]], [silent, TRACK_7]);
    });

  it('is noticed in a PE tape mark, where the erased tracks are not', () => {
    const weakIn = (flaws) => play(MARK, PE, flaws).findings.weakTracks;
    assert.deepEqual([weakIn([]), weakIn([{ cause: 'weak track', tracks: P }])], [0, P]);
  });
});

describe('reading in another mode', () => {
  it('merges cells at half the density, and spreads them at twice', () => {
    const at = (density) => ({ tracks: 7, density });
    assert.deepEqual([...pickUp(at(800), []).readAs(at(400)).frames], [1 | 2, 7 | 4, 0, 0]);
    assert.deepEqual([...pickUp(at(400), []).readAs(at(800)).frames.subarray(0, 7)], [1, 0, 2, 0, 7, 0, 4]);
  });

  it('gives NRZI a one in every cell of PE', () => {
    assert.deepEqual(new Set(pickUp(PE, []).readAs(NRZI).frames), new Set([0x1ff]));
  });

  it('gives a seven-track head only its own tracks', () => {
    const { frames } = pickUp(NRZI, [], { record: block(0x83) }).readAs(SEVEN_TRACK);
    assert.equal(frames[0], 0x03);
    assert.equal(play(block(0x83), NRZI, [], { mode: SEVEN_TRACK }).findings.uncorrected, true);
  });

  it('leaves the clocks of PE out of phase on every track', () => {
    assert.deepEqual(new Set(pickUp(NRZI, []).readAs(PE).outOfPhase), new Set([0x1ff]));
  });
});

it('takes a lone 8421 character of even parity for a tape mark', () => {
  assert.deepEqual(play(block(0x0f), { ...SEVEN_TRACK, parity: 'even' }, []).record, MARK);
});

it('checks what is written as characters, without converting them back', () => {
  const { record } = play(block(0xff, 0xff, 0xff), { ...SEVEN_TRACK, converter: true }, [], { motion: 'writing' });
  assert.deepEqual([...record.data], [0x3f, 0x3f, 0x3f, 0x3f]);
});

describe('a record on a cartridge', () => {
  for (const [what, flaw, uncorrected, correctedTracks] of [
    ['is corrected on three bad tracks', { cause: 'dead track', tracks: 0x007 }, false, 0x007],
    ['is lost on four', { cause: 'dead track', tracks: 0x00f }, true, 0],
    ['keeps its data under a wrong block ID', { cause: 'wrong block ID', amount: 7 }, false, 0],
  ])
    it(what, () => {
      const { findings } = play(BLOCK, CARTRIDGE, [flaw]);
      assert.deepEqual([findings.uncorrected, findings.correctedTracks], [uncorrected, correctedTracks]);
    });
});
