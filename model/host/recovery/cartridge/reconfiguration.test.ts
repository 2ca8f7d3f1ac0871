import assert from 'node:assert/strict';
import { test } from 'node:test';
import type { Completion } from '../host';
import { reconfigure, type Run } from './reconfiguration';

// No scenario can show this, since the model never reports a backward error with the positioning indicator on.
test('after Read Backward has passed the failing block, Locate Block is given the block ID plus one', async () => {
  const located: string[] = [];
  const run: Run = async (unit, [ccw]) => {
    if (ccw?.command === 0x4f) located.push(Buffer.from(ccw.data ?? []).toString('hex'));
    return { unit, posted: 'normal', data: Uint8Array.of(0x01, 0x00, 0x00, 0xff) } as Completion;
  };
  const failure = { unit: 0, command: 0x0c, sense: Uint8Array.of(0x08, 0x40, 0x21, 0x23) } as Completion;
  assert.equal(await reconfigure(run, async () => 1, failure, 'DATA CHECK'), 1);
  assert.deepEqual(located, ['01000100']);
});
