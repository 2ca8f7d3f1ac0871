import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { fromCharacters, toCharacters } from './characters';
import { formatFrames, WITH_ODD_PARITY } from './frames';
import { correctGroup, eccOf } from './gcr/ecc';
import { gcr } from './gcr/gcr';
import { nrzi9 } from './nrzi9';
import { pe } from './pe';

const VECTORS = path.join(__dirname, '../../../../shared/media/vectors');
const skip = !existsSync(VECTORS) && 'the known answers in ../shared/media/vectors are absent';

const vector = (name) => JSON.parse(readFileSync(path.join(VECTORS, `${name}.json`), 'utf8'));
const bytes = (hex) => new Uint8Array(Buffer.from(hex, 'hex'));
const frames = (text) => Uint16Array.from(text.split(' '), (digits: string) => parseInt(digits, 16));
const DIRECTIONS = ['forward', 'backward'] as const;

describe('known answers from real tapes and other programs', { skip }, () => {
  it('nine-track NRZI: every frame of a captured block', () => {
    const capture = vector('nrzi9-real-capture');
    const recorded = `${capture.frames} 000 000 000 ${capture.crc} 000 000 000 ${capture.lrc}`;
    assert.equal(formatFrames(nrzi9.encode(bytes(capture.data))), recorded);
    for (const direction of DIRECTIONS) {
      const { data, findings } = nrzi9.decode({ frames: frames(recorded) }, direction);
      assert.deepEqual(data, bytes(capture.data));
      assert.deepEqual(Object.values(findings).filter(Boolean), []);
    }
  });

  for (const [name, count] of [
    ['nrzi9-real-blocks-indirect', 26],
    ['nrzi9-third-party', 15],
  ]) {
    it(`nine-track NRZI: the CRC and LRC in ${name}`, () => {
      const { blocks } = vector(name);
      assert.equal(blocks.length, count);
      for (const { data, crc, lrc } of blocks)
        assert.equal(formatFrames(nrzi9.encode(bytes(data)).subarray(-5)), `${crc} 000 000 000 ${lrc}`);
    });
  }

  it('PE: a captured block, whose postamble is one frame short', () => {
    const capture = vector('pe-real-capture');
    assert.equal(formatFrames(pe.encode(bytes(capture.data))), `${capture.frames} 000`);
    const [forward, backward] = DIRECTIONS.map((direction) => pe.decode({ frames: frames(capture.frames) }, direction));
    assert.deepEqual([forward.data, backward.data], [bytes(capture.data), bytes(capture.data)]);
    assert.equal(forward.findings.postambleFrames, capture.postamble_zero_frames_observed);
    assert.equal(backward.findings.postambleFrames, capture.preamble_zero_frames);
  });

  it('GCR: a reference block, from its preamble to its end mark', () => {
    const { preamble_and_mark1: preamble, groups, end_mark: endMark } = vector('gcr-reference-block');
    const data = bytes(groups.map((group) => group.data).join(''));
    const recorded = frames([preamble, ...groups.map((group) => group.storage), endMark].join(' '));
    assert.equal(groups.length, 73);
    assert.deepEqual(gcr.encode(data).subarray(0, recorded.length), recorded);
    const decoded = gcr.decode({ frames: recorded }, 'forward');
    assert.deepEqual([decoded.data, decoded.findings.tracksInError], [data, 0]);
  });

  it('GCR: the ECC', () => {
    const cases = [...vector('gcr-ecc-third-party').ecc, ...vector('gcr-reference-block').groups];
    assert.equal(cases.length, 58 + 73);
    for (const { data, ecc } of cases)
      assert.equal(eccOf(Uint16Array.from(bytes(data), (byte) => WITH_ODD_PARITY[byte])), parseInt(ecc, 16));
  });

  it('GCR: correction of each pair of tracks', () => {
    const cases = vector('gcr-ecc-third-party').two_track;
    assert.equal(cases.length, 36);
    for (const { received, pointer_mask: pointers, corrected } of cases) {
      const group = frames(received);
      correctGroup(group, parseInt(pointers, 16));
      assert.equal(formatFrames(group), corrected);
    }
  });

  it('seven-track: the translator', () => {
    const ebcdic = bytes(vector('bcd-ebcdic-third-party').bcd_to_ebcdic.join(''));
    const bcd = Uint8Array.from({ length: 64 }, (_, character) => character);
    const mode = { tracks: 7, density: 800, parity: 'odd', translator: true } as const;
    assert.deepEqual(fromCharacters(bcd, mode, 'forward').data, ebcdic);
    assert.deepEqual(toCharacters(ebcdic, mode), bcd);
  });
});
