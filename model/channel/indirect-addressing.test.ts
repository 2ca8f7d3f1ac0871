import assert from 'node:assert/strict';
import { it } from 'node:test';
import { piecesOf } from './indirect-addressing';

it('fills each 2K block upward from its IDAW, until the count is used', () => {
  assert.deepEqual(piecesOf([2040, 0, 0, 0], 2060, false), [
    { areaOffset: 0, blockOffset: 2040, length: 8 },
    { areaOffset: 8, blockOffset: 0, length: 2048 },
    { areaOffset: 2056, blockOffset: 0, length: 4 },
    { areaOffset: 2060, blockOffset: 0, length: 0 },
  ]);
});

it('fills each block downward in Read Backward, from the end of the area', () => {
  assert.deepEqual(piecesOf([7, 2047, 2047], 2060, true), [
    { areaOffset: 2052, blockOffset: 0, length: 8 },
    { areaOffset: 4, blockOffset: 0, length: 2048 },
    { areaOffset: 0, blockOffset: 2044, length: 4 },
  ]);
});
