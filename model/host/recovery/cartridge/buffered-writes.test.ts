import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { ReferenceTarget } from '../../../../targets/reference/reference-target';
import { hostOn } from '../../../../test/support/recovery-host';
import { chained, control, output, WRITE, WRITE_TAPE_MARK } from '../commands';
import type { Completion } from '../host';
import { CartridgeRecovery } from './cartridge-recovery';

const SEEDED = { seed: 3480, numRuns: 300 };
const [SYNCHRONIZE, SET_TAPE_WRITE_IMMEDIATE] = [0x43, 0xc3];
const UNITS = 3;

const event = fc.oneof(
  { weight: 8, arbitrary: fc.record({ kind: fc.constant('write'), bytes: fc.integer({ min: 2, max: 5000 }) }) },
  { weight: 1, arbitrary: fc.record({ kind: fc.constant('write immediate'), bytes: fc.constant(80) }) },
  {
    weight: 4,
    arbitrary: fc.record({ kind: fc.constantFrom('tape mark', 'synchronize', 'pause', 'system', 'selective') }),
  },
  {
    weight: 3,
    arbitrary: fc.record({
      kind: fc.constant('fault'),
      cause: fc.constantFrom(
        'a dirty write head',
        'a dirty write head',
        'a drive adapter error',
        'a bus-out parity error on data',
        'a recoverable check 1 error',
        'a failed buffer segment',
        'a microprogram error',
      ),
      after: fc.nat(3),
      times: fc.constantFrom(1, 6, 6, 12),
    }),
  },
);

test('each block that the host was told is written is on tape once and in order, or its loss is reported', async () => {
  const seen = { rescued: 0, handedBack: 0, abandoned: 0 };

  const history = fc.array(event, { minLength: 5, maxLength: 30 });
  const moves = fc.option(fc.nat(6), { freq: 8 });
  const property = fc.asyncProperty(history, moves, async (events, movesAllowed) => {
    const target = new ReferenceTarget();
    await target.configure({ device: '3480', units: Array(UNITS).fill({}), paths: ['A'] });
    await target.mount({ unit: 0, medium: { records: [] } });
    const { host, messages } = hostOn(target);
    let moved = 0;
    const moveCartridge = async (from: number) => {
      if (moved === movesAllowed) return undefined;
      const to = ++moved % UNITS;
      await target.operate({ unit: from, control: 'Cartridge', position: 'Removed' });
      await target.operate({ unit: to, control: 'Cartridge', position: 'Inserted' });
      await target.wait({});
      return to;
    };
    const recovery = new CartridgeRecovery({ ...host, operator: movesAllowed === null ? {} : { moveCartridge } });

    const acknowledged: string[] = [];
    let unit = 0;
    const failures: Completion[] = [];
    const run = async (program, record?: string) => {
      const completion = await recovery.run(unit, program);
      unit = completion.unit;
      if (completion.posted !== 'normal') failures.push(completion);
      else if (record) acknowledged.push(record);
    };

    for (const [number, { kind, ...details }] of events.entries()) {
      if (failures.length > 0) break;
      if ('bytes' in details) {
        const data = Buffer.alloc(details.bytes as number, number);
        const mode = kind === 'write' ? [] : [chained(control(SET_TAPE_WRITE_IMMEDIATE))];
        await run([...mode, output(WRITE, data)], nameOf(data));
      } else if ('cause' in details) await target.inject({ ...(details as { cause: string }), unit });
      else if (kind === 'tape mark') await run([control(WRITE_TAPE_MARK)], 'tape mark');
      else if (kind === 'synchronize') await run([control(SYNCHRONIZE)]);
      else if (kind === 'pause') await target.wait({});
      else await target.reset({ kind: kind as 'system' | 'selective', path: 'A', unit });
    }

    // The job closes its file even after an error, since blocks that are still in the buffer may yet fail.
    await run([control(SYNCHRONIZE)]);
    await target.wait({});
    const { records } = await target.inspect({ unit });
    const onTape = records.map(({ record }) => ('data' in record ? nameOf(record.data) : 'tape mark'));
    if (failures.length === 0) {
      assert.deepEqual(onTape, acknowledged);
      if (moved > 0) seen.rescued++;
      return;
    }

    // What recovery hands back is the end of the data. Without it, the sense data names the first block that is lost.
    let safe = acknowledged.length;
    for (const { unwritten, sense } of failures) {
      const firstLost = unwritten ? safe - unwritten.length : Buffer.from(sense).readUIntBE(4, 3);
      if (unwritten) assert.deepEqual(unwritten.map(nameOf), acknowledged.slice(firstLost, safe));
      if (firstLost < safe) seen[unwritten ? 'handedBack' : 'abandoned']++;
      safe = Math.min(safe, firstLost);
    }
    assert.deepEqual(onTape.slice(0, safe), acknowledged.slice(0, safe));
    assert.ok(messages.length >= failures.length);
  });

  await fc.assert(property, SEEDED);
  for (const [outcome, count] of Object.entries(seen)) assert.ok(count > 0, `no run ended ${outcome}`);
});

function nameOf(data: Uint8Array): string {
  return new Set(data).size === 1 ? `${data.length} bytes of ${data[0]}` : 'a garbled block';
}
