import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ReferenceTarget } from '../targets/reference/reference-target';

const [OWNER, STRANGER] = ['A', 'B'];
const [WRITE, READ, READ_BACKWARD, SET_PATH_GROUP_ID, ASSIGN, CONTROL_ACCESS] = [0x01, 0x02, 0x0c, 0xaf, 0xb7, 0xe3];
const CODES = [
  0x01, 0x02, 0x03, 0x04, 0x07, 0x0c, 0x0f, 0x12, 0x17, 0x1f, 0x22, 0x24, 0x27, 0x2f, 0x34, 0x37, 0x3f, 0x43, 0x5b,
  0x97, 0xc3, 0xcb, 0xe4,
];

const eleven = (byte) => new Array(11).fill(byte);
const [ZEROS, OWNER_ID, STRANGER_ID, PASSWORD, GUESS] = [0, 1, 2, 3, 4].map(eleven);
const ccw = (command, bytes = [0]) => ({
  command,
  count: bytes.length,
  data: Uint8Array.from(bytes),
  suppressLength: true,
});
const chained = (ccws) => ccws.map((each, index) => ({ ...each, chainCommand: index < ccws.length - 1 }));

/** Whatever a host can send that knows these passwords. It may name the owner's group, but is not of it. */
function attemptsWith(passwords) {
  const withArgument = (command, firsts, rests) =>
    fc
      .tuple(fc.constantFrom(...firsts), fc.constantFrom(...rests))
      .map(([first, rest]) => ccw(command, [...first, ...rest]));
  const command = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...CODES).map((code) => ccw(code)) },
    { weight: 3, arbitrary: withArgument(CONTROL_ACCESS, [[0x00], [0x40], [0x80]], passwords) },
    withArgument(CONTROL_ACCESS, [[0x01], [0x02]], [[1, 2, 0, ...ZEROS]]),
    withArgument(SET_PATH_GROUP_ID, [[0x00], [0x20], [0x40]], [STRANGER_ID]),
    withArgument(ASSIGN, [[]], [ZEROS, OWNER_ID, STRANGER_ID]),
    withArgument(0xc7, [[]], [ZEROS, OWNER_ID, STRANGER_ID]),
    withArgument(0x4f, [[1, 0, 0]], [[0], [3]]),
    withArgument(0xdb, [[]], [[0x00], [0x20]]),
  );
  const attempt = fc.oneof(
    { weight: 6, arbitrary: fc.array(command, { minLength: 1, maxLength: 3 }).map(chained) },
    fc.constantFrom('system', 'selective', 'test', 'halt'),
  );
  return fc.array(attempt, { minLength: 1, maxLength: 25, size: 'max' });
}

/** The owner stops in the middle of its tape, so that any motion shows, even giving up what was read ahead. */
const owners = fc.record({
  grouped: fc.boolean(),
  hasPassword: fc.boolean(),
  last: fc.constantFrom(READ, READ_BACKWARD, WRITE),
});

async function staysPut({ grouped, hasPassword, last }, attempts) {
  const target = new ReferenceTarget();
  const start = (path, ...program) => target.start({ path, unit: 0, program });
  await target.configure({ device: '3480', units: [{}], paths: [OWNER, STRANGER] });
  await target.mount({ unit: 0, medium: { records: [1, 2, 3, 4, 5].map((byte) => ({ data: Uint8Array.of(byte) })) } });
  if (grouped) await start(OWNER, ccw(SET_PATH_GROUP_ID, [0, ...OWNER_ID]));
  await start(OWNER, ccw(ASSIGN, ZEROS));
  if (hasPassword) await start(OWNER, ccw(CONTROL_ACCESS, [0, ...PASSWORD]));
  await start(OWNER, ...chained([ccw(READ), ccw(READ), ccw(last)]));
  await target.wait({});

  const before = await target.inspect({ unit: 0 });
  for (const attempt of attempts) {
    const address = { path: STRANGER, unit: 0 };
    if (attempt === 'system' || attempt === 'selective') await target.reset({ kind: attempt, ...address });
    else if (typeof attempt === 'string') await target[attempt](address);
    else await start(STRANGER, ...attempt);
    await target.wait({});
    assert.deepEqual(await target.inspect({ unit: 0 }), before);
  }
}

describe('an assigned 3480 drive', () => {
  const check = (passwords) =>
    fc.check(fc.asyncProperty(owners, attemptsWith(passwords), staysPut), {
      seed: 3480,
      numRuns: 300,
      endOnFailure: true,
    });

  it('never moves its tape for a host with neither assignment nor password', async () => {
    assert.equal(fc.defaultReportMessage(await check([ZEROS, GUESS])), undefined);
  });

  it('does move it for one that has the password, so that the check above can fail', async () => {
    assert.ok((await check([PASSWORD])).errorInstance instanceof assert.AssertionError);
  });
});
