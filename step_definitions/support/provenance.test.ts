import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Blocks } from './blocks';
import { provenanceOf } from './provenance';
import { inputArea } from './storage';

const blocks = new Blocks();
const [a, b] = [blocks.named('A'), blocks.named('B', 70_000)];
const of = (...parts: Uint8Array[]) => provenanceOf(Buffer.concat(parts), blocks);

it('names the blocks that wrong data is made of', () => {
  assert.equal(of(a), 'block A');
  assert.equal(of(a.subarray(70)), 'bytes 71 to 80 of block A');
  assert.equal(of(b.subarray(0, 65_535), a, inputArea(9)), 'bytes 1 to 65535 of block B + block A + 9 untouched bytes');
  assert.equal(of(new Uint8Array(10), a), '10 zero bytes + block A');
});

it('shows a wrong byte in its place', () => {
  assert.equal(of(a.with(40, 0xff)), "bytes 1 to 40 of block A + X'FF' + bytes 42 to 80 of block A");
});

it('leaves in hexadecimal what comes from no block, or is too short to tell', () => {
  assert.equal(of(), 'no data');
  assert.equal(of(Uint8Array.of(1, 2, 3, 4, 5, 6, 7)), "X'01 02 03 04 05 06 07'");
  assert.equal(of(a.subarray(0, 2)), "X'41 3A'");
});
