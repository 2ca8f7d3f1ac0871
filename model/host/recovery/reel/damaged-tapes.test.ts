import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ReferenceTarget } from '../../../../targets/reference/reference-target';
import { hostOn } from '../../../../test/support/recovery-host';
import { UnitStatus } from '../../../channel/status';
import {
  chained,
  control,
  input,
  output,
  READ_BACKWARD,
  READ_FORWARD,
  REWIND,
  WRITE,
  WRITE_TAPE_MARK,
} from '../commands';
import { IBM_3410, IBM_3803 } from './procedures';
import { ReelRecovery } from './reel-recovery';

const SEEDED = { seed: 3410, numRuns: 25 };
const LONGEST_BYTES = 120;

const SUBSYSTEMS = [
  { name: '3410 in PE', device: '3410', features: [], modeSet: 0xc3 },
  { name: '3410 in NRZI', device: '3410', features: ['dual-density'], modeSet: 0xcb },
  { name: '3410 in seven-track NRZI', device: '3410', features: ['seven-track'], modeSet: 0xb3, bits: 0x3f },
  { name: '3800 in GCR', device: 'stc3800', features: [], modeSet: 0xd3 },
  { name: '3800 in PE', device: 'stc3800', features: [], modeSet: 0xc3 },
  { name: '3800 in NRZI', device: 'stc3800', features: ['dual-density'], modeSet: 0xcb },
];

/**
 * Only what every code detects: a fault in one track, or gross damage, and at most one to a block. Faults in two tracks
 * can cancel in the parity of a character, and PE has no other check.
 */
const flaw = fc.record({
  cause: fc.constantFrom('damage', 'damage', 'dead track', 'inverted bits', 'dropped bits', 'picked bits'),
  track: fc.integer({ min: 2, max: 7 }),
  when: fc.constantFrom('reading', 'reading forward', 'reading backward'),
  times: fc.option(fc.integer({ min: 1, max: 90 }), { nil: undefined, freq: 3 }),
});
const block = fc.record({
  bytes: fc.uint8Array({ minLength: 18, maxLength: LONGEST_BYTES, size: 'max' }),
  /** Bad tape where it is about to be written. Fifteen erase gaps cross about 55 inches. */
  badInches: fc.option(fc.oneof({ arbitrary: fc.nat(20), weight: 9 }, { arbitrary: fc.constant(90), weight: 1 }), {
    freq: 2,
  }),
  flaw: fc.option(flaw, { freq: 2 }),
});
const files = fc.array(fc.array(block, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 });

for (const { name, device, features, modeSet, bits = 0xff } of SUBSYSTEMS) {
  test(`${name}: files on a damaged tape come back exact, or the error is reported`, async () => {
    const seen = { rewritten: 0, unwritable: 0, reread: 0, unreadable: 0 };

    const property = fc.asyncProperty(files, async (files) => {
      const target = new ReferenceTarget();
      await target.configure({ device, features, units: [{}], paths: ['A'] });
      await target.mount({ unit: 0, medium: { records: [] } });
      const { host, messages } = hostOn(target);
      let starts = 0;
      const start: typeof host.port.start = (unit, program) => (starts++, host.port.start(unit, program));
      const recovery = new ReelRecovery(
        { ...host, port: { ...host.port, start } },
        device === '3410' ? IBM_3410 : IBM_3803,
      );
      const run = async (ccw) => {
        starts = messages.length = 0;
        const completion = await recovery.run(0, [chained(control(modeSet)), ccw]);
        assert.equal(messages.length, completion.posted === 'normal' ? 0 : 1);
        return completion;
      };

      // A tape mark stands as null.
      const written: { data: Uint8Array | null; flaw? }[] = [];
      for (const [number, record] of files.flatMap((blocks) => [...blocks, null]).entries()) {
        if (record?.badInches)
          await target.inject({ cause: 'damage', details: { inches: record.badInches, when: 'writing' } });
        // The first byte makes each block unique, so that reading its neighbour cannot pass.
        const data = record && record.bytes.map((byte, at) => (at === 0 ? number + 1 : byte & bits));
        const { posted } = await run(data ? output(WRITE, data) : control(WRITE_TAPE_MARK));
        if (posted !== 'normal') {
          seen.unwritable++;
          break;
        }
        if (starts > 1) seen.rewritten++;
        written.push({ data, flaw: record?.flaw });
      }

      for (const { data, flaw } of written) {
        if (!data || !flaw) continue;
        const { cause, track, when, times } = flaw;
        await target.inject({ cause, times, details: { data, when, ...(cause !== 'damage' && { tracks: [track] }) } });
      }
      await run(control(REWIND));
      // A permanent error leaves the tape past its block, so reading goes on.
      for (const [command, records] of [
        [READ_FORWARD, written],
        [READ_BACKWARD, written.toReversed()],
      ] as const) {
        for (const { data, flaw } of records) {
          const read = await run(input(command, LONGEST_BYTES));
          if (read.posted !== 'normal') {
            assert.ok(flaw, 'a sound block was not read');
            assert.deepEqual([read.posted, read.condition], ['error', 'DATA CHECK']);
            seen.unreadable++;
            continue;
          }
          assert.deepEqual(read.unitStatus & UnitStatus.unitException ? null : new Uint8Array(read.data), data);
          if (starts > 1) seen.reread++;
        }
      }
    });

    await fc.assert(property, SEEDED);
    for (const [outcome, count] of Object.entries(seen)) assert.ok(count > 0, `no block was ${outcome}`);
  });
}
