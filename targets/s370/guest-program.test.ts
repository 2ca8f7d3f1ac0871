import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { GuestProgram, PROGRAM_ADDRESS } from './guest-program';

const [TIC, READ_BACKWARD] = [0x08, 0x0c];
const dataAddress = ({ image }, index) => image.readUIntBE(8 * index + 1, 3) - PROGRAM_ADDRESS;

describe('a channel program in guest storage', () => {
  it('addresses the last byte of an area that a Read Backward reaches through a TIC', () => {
    const program = new GuestProgram([
      { command: READ_BACKWARD, count: 2, data: Uint8Array.of(1, 2), chainData: true },
      { command: TIC, count: 0, to: 3 },
      { command: 0x02, count: 2, data: Uint8Array.of(3, 4) },
      { command: 0x00, count: 2, data: Uint8Array.of(5, 6) },
    ]);
    assert.deepEqual(
      [0, 2, 3].map((index) => program.image[dataAddress(program, index)]),
      [2, 3, 6],
    );
  });

  for (const [direction, command, idaws, firstBytes] of [
    ['forward', 0x02, [2046, 0], [1, 3]],
    ['backward', READ_BACKWARD, [1, 2047], [5, 3]],
  ] as const)
    it(`scatters an indirect area ${direction} over blocks that do not adjoin, and gathers it again`, () => {
      const data = Uint8Array.of(1, 2, 3, 4, 5);
      const program = new GuestProgram([{ command, count: 5, data, idaws }]);
      const { image } = program;
      const [first, second] = [0, 4].map((offset) => image.readUInt32BE(dataAddress(program, 0) + offset));
      assert.equal(image[4], 0x04);
      assert.deepEqual([first % 2048, second % 2048], idaws);
      assert.equal((second >> 11) - (first >> 11), 2);
      assert.deepEqual([image[first - PROGRAM_ADDRESS], image[second - PROGRAM_ADDRESS]], firstBytes);
      assert.deepEqual(program.storageIn(image), [{ data }]);
    });
});
