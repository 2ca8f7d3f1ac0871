import assert from 'node:assert/strict';
import { it } from 'node:test';
import { SUBSYSTEMS } from './devices';

// Without one of them, its scenarios would be untested, and none would fail.
it('the model can be each of the four devices', () => {
  assert.deepEqual(Object.keys(SUBSYSTEMS), ['3410', '3420', '3480', 'stc3800']);
});
