import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { CARTRIDGE } from '../recording';
import { characterCount, fromCharacters, toCharacters } from './characters';
import { codeOf } from './codes';
import { nrzi7 } from './nrzi7';
import { nrzi9 } from './nrzi9';

const signal = (...frames) => ({ frames: Uint16Array.from(frames) });
const DATA = Uint8Array.of(1, 2, 4);

/** The findings of DATA, with one more reversal in this cell. */
function withReversalIn(code, cell) {
  const frames = code.encode(DATA);
  frames[cell] ^= 0x001;
  return code.decode({ frames }, 'forward').findings;
}

describe('seven-track NRZI', () => {
  const code = nrzi7({ tracks: 7, density: 556 });

  it('has no clock on each track, and its LRC in the fourth cell after the data', () => {
    assert.deepEqual([code.selfClocking, code.parts(3)], [false, { LRC: [6, 7] }]);
  });

  it('takes for a tape mark only two 8421 characters with empty cells between', () => {
    const isMark = (frames) => code.isTapeMark(signal(...frames));
    const marks = [
      [15, 0, 0, 0, 15],
      [15, 0, 15, 0, 0],
    ];
    const others = [[15], [15, 15], [1, 0, 0, 0, 15], [15, 0, 0, 0, 1], [15, 0, 1, 0, 15]];
    assert.deepEqual([...marks, ...others].filter(isMark), marks);
  });

  it('hears noise between the data and the LRC', () => {
    assert.deepEqual(
      [2, 3, 5, 6].map((cell) => withReversalIn(code, cell).noise),
      [false, true, true, false],
    );
  });

  it('gives a fragment too short for an LRC as it is, with an LRC error', () => {
    const { data, findings } = code.decode(signal(0x43, 0x01), 'forward');
    assert.deepEqual([[...data], findings], [[0x03, 0x01], { lrc: true }]);
  });
});

describe('nine-track NRZI', () => {
  it('has its CRC in the fourth cell after the data, and its LRC in the eighth', () => {
    assert.deepEqual(nrzi9.parts(3), { CRC: [6, 7], LRC: [10, 11] });
  });

  it('hears noise in the empty cells between them', () => {
    const noisy = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10].filter((cell) => withReversalIn(nrzi9, cell).noise);
    assert.deepEqual(noisy, [3, 4, 5, 7, 8, 9]);
  });

  it('finds an error in the CRC character by the CRC, and not as a bad byte', () => {
    const { crc, uncorrected } = withReversalIn(nrzi9, 6);
    assert.deepEqual([crc, uncorrected], [true, false]);
  });

  it('does not take the first half of a tape mark for one', () => {
    assert.equal(nrzi9.isTapeMark(signal(0x13, 0, 0, 0)), false);
  });

  it('gives a fragment too short for its check characters as it is, with both wrong', () => {
    const { data, findings } = nrzi9.decode(signal(0x01, 0x02), 'forward');
    assert.deepEqual([[...data], findings], [[0x01, 0x02], { crc: true, lrc: true }]);
  });
});

describe('the data converter', () => {
  const mode = { tracks: 7, density: 556, converter: true };

  it('makes four characters of three bytes, and fills out the last', () => {
    assert.deepEqual(
      [1, 2, 3, 4].map((bytes) => characterCount(bytes, mode)),
      [2, 3, 4, 6],
    );
    assert.deepEqual([...toCharacters(Uint8Array.of(0xff), mode)], [0x3f, 0x30]);
  });

  it('plays no part in reading backward', () => {
    const characters = Uint8Array.of(1, 2, 3, 4);
    assert.deepEqual(fromCharacters(characters, mode, 'backward').data, characters);
  });
});

it('has no code for a cartridge, and says so', () => {
  assert.throws(() => codeOf(CARTRIDGE), /18-track code of the 3480 is not modelled/);
});
