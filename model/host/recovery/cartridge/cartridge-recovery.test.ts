import assert from 'node:assert/strict';
import { test } from 'node:test';
import { control, REWIND } from '../commands';
import { CartridgeRecovery } from './cartridge-recovery';

/** An emulator that refuses everything with a code that the manual reserves, as the model never does. */
function recoveryOnNonsense(log: string[] = []) {
  const start = async (unit, [{ command, count }]) => ({
    conditionCode: 0,
    csws: [{ path: 'A', unit, unitStatus: command === 0x04 ? 0x0c : 0x0e, channelStatus: 0, ccw: 0, residual: 0 }],
    storage: [{ data: new Uint8Array(count).fill(0x2f, 3, 4) }],
  });
  const port = { start, wait: async () => [] };
  return new CartridgeRecovery({ port, address: 0x180, console: () => {}, log: ({ kind }) => log.push(kind) });
}

test('a reserved ERPA code is a permanent error, and is logged', async () => {
  const log: string[] = [];
  const { posted, condition } = await recoveryOnNonsense(log).run(0, [control(REWIND)]);
  assert.deepEqual([posted, condition, log], ['error', 'RESERVED ERPA CODE', ['permanent OBR']]);
});

test('an empty channel program is refused', () => assert.rejects(recoveryOnNonsense().run(0, []), /at least one CCW/));
