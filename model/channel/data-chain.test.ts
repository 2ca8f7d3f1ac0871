import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { commandIndices, commandsServed, dataChain } from './data-chain';

const [READ, NOP, READ_BACKWARD] = [0x02, 0x03, 0x0c];
const last = (command) => ({ command, count: 1 });
const chained = (command) => ({ command, count: 1, chainData: true });
const tic = (to) => ({ command: 0x08, count: 0, to });

describe('a data chain', () => {
  for (const [what, ccws, chain] of [
    ['ends at the first CCW without the flag', [chained(READ), last(0), last(NOP)], [0, 1]],
    ['follows a TIC', [chained(READ), tic(3), last(NOP), last(0)], [0, 3]],
    ['ends where the program does', [chained(READ)], [0]],
    ['ends at a TIC that leads out of the program', [chained(READ), tic(2)], [0]],
    ['ends at a TIC to a TIC', [chained(READ), tic(2), tic(3), last(0)], [0]],
    ['lists each CCW of a loop once', [chained(READ), chained(0), tic(0)], [0, 1]],
  ])
    it(what, () => assert.deepEqual(dataChain(ccws, 0), chain));

  it('serves the command of its first CCW', () => {
    const ccws = [chained(READ_BACKWARD), tic(3), last(NOP), last(READ)];
    assert.deepEqual(commandIndices(ccws), [0, 1, 2]);
    assert.deepEqual(commandsServed(ccws), [READ_BACKWARD, 0x08, NOP, READ_BACKWARD]);
  });

  it('begins with a command even if it loops back there', () => {
    assert.deepEqual(commandIndices([chained(READ), tic(0)]), [0, 1]);
  });
});
