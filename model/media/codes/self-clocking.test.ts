import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { correctGroup, eccOf } from './gcr/ecc';
import { gcr } from './gcr/gcr';
import { WITH_ODD_PARITY } from './frames';
import { pe } from './pe';
import { firstStretch, mapSignal, mostTracks } from './signal';
import { isZonedTapeMark, zonedTapeMark } from './zoned-tape-mark';

const ALL = 0x1ff;
const cells = (...values) => Uint16Array.from(values.flat());
const times = (count, frame) => Array(count).fill(frame);

describe('a signal', () => {
  const broken = { frames: cells(0, 1, 2, 0, 4, 5, 0), silent: cells(ALL, 0, 0, ALL, 0, 0, ALL) };

  it('is heard as far as the first silence, from the end at which the head comes', () => {
    assert.deepEqual([...firstStretch(broken, 'forward').frames], [1, 2]);
    assert.deepEqual([...firstStretch(broken, 'backward').frames], [4, 5]);
    assert.deepEqual([...firstStretch({ frames: cells(0, 1, 2), silent: cells(ALL, 0, 0) }, 'forward').frames], [1, 2]);
  });

  it('is changed alike in all that it has', () => {
    const signal = { frames: cells(1, 2), silent: cells(3, 4), weak: cells(5, 6), outOfPhase: cells(7, 8) };
    assert.deepEqual(
      mapSignal(signal, (each) => each.slice(1)),
      { frames: cells(2), silent: cells(4), weak: cells(6), outOfPhase: cells(8) },
    );
  });

  it('needs more than half of its live tracks to carry a vote', () => {
    const eightLive = { frames: cells(0), silent: cells(0x100) };
    assert.deepEqual([mostTracks(0x00f, eightLive, 0), mostTracks(0x01f, eightLive, 0)], [false, true]);
  });
});

describe('a PE or GCR tape mark', () => {
  const silencing = (tracks, ...more) => ({ ...zonedTapeMark(0, 2), silent: cells(tracks, more[0] ?? tracks) });

  it('has tracks 1, 3 and 4 erased all along', () => {
    assert.deepEqual([silencing(0x058), silencing(0x050), silencing(0x058, 0x050)].map(isZonedTapeMark), [
      true,
      false,
      false,
    ]);
  });

  it('outlives a dead track in one zone, but not in both', () => {
    assert.deepEqual([silencing(0x058 | 0x100), silencing(0x058 | 0x101)].map(isZonedTapeMark), [true, false]);
  });
});

describe('the framing of a PE block', () => {
  const DATA = [0x01, 0x02];
  const read = (frames, direction = 'forward', more = {}) =>
    pe.decode({ frames: cells(...frames), ...more }, direction);
  const opening = [times(40, 0), ALL];

  it('is 41 cells at each end', () => {
    assert.deepEqual(pe.parts(2), { preamble: [0, 41], postamble: [43, 84] });
  });

  it('needs eight zeros before the data', () => {
    const bad = (zeros) => read([times(zeros, 0), ALL, DATA, ALL, times(40, 0)]).findings.badPreamble;
    assert.deepEqual([7, 8].map(bad), [true, false]);
  });

  for (const [what, rest, data] of [
    ['stops at the opening ones', [], []],
    ['stops at the closing ones', [DATA, ALL], [...DATA, 0xff]],
    ['has zeros with no closing ones', [DATA, 0, 0], [...DATA, 0, 0]],
    ['has only zeros after the opening ones', [0, 0], [0, 0]],
  ])
    it(`lacks its postamble if it ${what}`, () => {
      const { findings, ...decoded } = read([...opening, ...rest]);
      assert.deepEqual([findings.badPreamble, findings.missingPostamble, [...decoded.data]], [false, true, data]);
    });

  it('is found although a track is out of phase in it', () => {
    const frames = [...pe.encode(Uint8Array.from(DATA))].map((frame) => frame ^ 0x080);
    const { data, findings } = read(frames, 'forward', { outOfPhase: cells(times(frames.length, 0x080)) });
    assert.deepEqual([[...data], findings.correctedTracks], [DATA, 0x080]);
  });

  it('is read from the frames alone', () => {
    assert.deepEqual([...read([...opening, DATA, ALL, times(40, 0)], 'backward').data], DATA);
  });
});

describe('a GCR block of 16 bytes', () => {
  // Preamble 0 to 79, Mark 1 to 84, two data groups to 104, end mark to 109, residual group to 119, CRC group to 129,
  // Mark 2 to 134, postamble to 214.
  const DATA = Uint8Array.from({ length: 16 }, (_, index) => 0xc1 + index);
  const whole = () => gcr.encode(DATA);
  const read = (frames, direction = 'forward', more = {}) => gcr.decode({ frames, ...more }, direction);
  const faults = ({ findings }) =>
    ['badPreamble', 'missingPostamble', 'crc', 'uncorrected'].filter((name) => findings[name]);
  const marked = (tracks, from, to) => new Uint16Array(215).fill(tracks, from, to);

  it('has its parts and its bytes in their cells', () => {
    assert.deepEqual(gcr.parts(16), { preamble: [0, 80], CRC: [120, 130], postamble: [135, 215] });
    assert.deepEqual(
      [0, 4, 7, 15].map((byte) => gcr.cellOf(byte, 16)),
      [85, 90, 95, 111],
    );
    assert.equal(gcr.selfClocking, true);
  });

  it('needs 25 ones before Mark 1', () => {
    assert.deepEqual(faults(read(whole().subarray(55))), []);
    const { data, ...tooFew } = read(whole().subarray(56, 135));
    assert.deepEqual([faults(tooFew), data.length], [['badPreamble'], 0]);
  });

  it('needs Mark 1 itself', () => {
    assert.deepEqual(faults(read(whole().fill(0, 82, 85).subarray(0, 135))), ['badPreamble']);
  });

  it('cut short, has no postamble going forward and no preamble going backward', () => {
    const frames = whole().subarray(0, 133);
    assert.deepEqual(faults(read(frames)), ['missingPostamble']);
    assert.deepEqual(faults(read(frames, 'backward')), ['badPreamble']);
    assert.deepEqual(faults(read(whole().subarray(82), 'backward')), ['missingPostamble']);
  });

  it('cut within its data, gives the groups that are whole, and a CRC error', () => {
    for (const [end, bytes] of [
      [104, 7],
      [105, 14],
    ]) {
      const decoded = read(whole().subarray(0, end));
      assert.deepEqual([decoded.data, faults(decoded)], [DATA.subarray(0, bytes), ['missingPostamble', 'crc']]);
    }
  });

  for (const pointer of ['weak', 'outOfPhase'])
    it(`is corrected on two tracks that are pointed to as ${pointer}, but not on three`, () => {
      // The middle cell of a subgroup is a data bit as it stands. In these two tracks, either value is a valid code.
      const errorsIn = (tracks) => whole().map((frame, cell) => (cell === 87 ? frame ^ tracks : frame));
      const corrected = read(errorsIn(0x030), 'forward', { [pointer]: marked(0x030, 87, 88) });
      assert.deepEqual([corrected.data, faults(corrected)], [DATA, []]);
      assert.ok(faults(read(errorsIn(0x030), 'forward', { [pointer]: marked(0x038, 87, 88) })).includes('uncorrected'));
    });

  it('is not corrected where two wrong tracks match no single one', () => {
    const group = Uint16Array.from(DATA.subarray(0, 8), (byte) => WITH_ODD_PARITY[byte]);
    group[7] = WITH_ODD_PARITY[eccOf(group)];
    group[0] ^= 0x003;
    assert.equal(correctGroup(group, 0), undefined);
  });
});
