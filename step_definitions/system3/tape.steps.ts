import { type DataTable, Then } from '@cucumber/cucumber';
import { UnitStatus } from '../../model/channel/status';
import { ASCII, EBCDIC } from '../../model/media/code-pages';
import type { TapeRecord } from '../../model/media/medium';
import { type TapeWorld, HOME } from '../support/world';
import { expectSame, Mismatch } from '../support/mismatch';
import type { Observation } from '../support/observation';
import { check } from '../support/step';
import { Computer } from './computer';
import { Layout } from './layout';

// These steps look with plain channel programs, and with none of the host software under test.
const [READ, SENSE, REWIND] = [0x02, 0x04, 0x07];
const [READY, LOAD_POINT] = [0x40, 0x08];
const READ_BYTES = 0x8000;
const LABEL_SEARCH_RECORDS = 12;

Then(
  /^T([1-4]) (begins with|stands before) (.+)$/,
  check(async (world, unit: string, where: string, text: string) => {
    const layout = new Layout(text, world.blocks);
    if (layout.length === 0) throw new Error('the step names no record');
    if (where === 'begins with') await issue(world, unit, REWIND);
    const records: TapeRecord[] = [];
    while (records.length < layout.length) records.push(await readRecord(world, unit));
    layout.expect(records, `on T${unit}`);
  }),
);

Then(
  /^T([1-4]) holds (.+)$/,
  check(async (world, unit: string, text: string) => {
    world.note(Computer).refuseHalts();
    const { records } = await world.ask('inspect', { unit: Number(unit) - 1 }, 'look at the tape');
    new Layout(text, world.blocks).expect(
      records.map(({ record }) => record),
      `on T${unit}`,
    );
  }),
);

Then(
  /^T([1-4]) is (at load point|unloaded)$/,
  check(async (world, unit: string, expected: string) => {
    const byte1 = (await issue(world, unit, SENSE)).storage[0]?.data[1] ?? 0;
    const actual = byte1 & READY ? `${byte1 & LOAD_POINT ? 'at' : 'off'} load point` : 'unloaded';
    expectSame(`the state of T${unit}`, expected, actual);
  }),
);

Then(
  /^the (ASCII )?(\w{3}\d) on T([1-4]) is, byte for byte:$/,
  check(async (world, ascii: string | null, id: string, unit: string, table: DataTable) => {
    let expected = '';
    for (const { at = '', bytes, holds = '' } of table.hashes()) {
      const text = holds === 'blanks' ? ' '.repeat(Number(bytes)) : holds.slice(1, -1);
      if (parseInt(at, 16) !== expected.length || text.length !== Number(bytes))
        throw new Error(`the row at ${at} does not add up`);
      expected += text;
    }
    await issue(world, unit, REWIND);
    for (let count = 0; count < LABEL_SEARCH_RECORDS; count++) {
      const record = await readRecord(world, unit);
      const text = 'data' in record ? (ascii ? ASCII : EBCDIC).decode(record.data) : '';
      if (text.startsWith(id)) return expectSame(id, `"${expected}"`, `"${text}"`);
    }
    throw new Mismatch(`T${unit} has no ${id}`);
  }),
);

async function issue(world: TapeWorld, unit: string, command: number): Promise<Observation> {
  world.note(Computer).refuseHalts();
  const program = [{ command, count: command === READ ? READ_BYTES : 2, suppressLength: true }];
  const observation = await world.probe(program, { ...HOME, unit: Number(unit) - 1 });
  observation.mention({ unitStatus: UnitStatus.unitException });
  observation.refuseTrouble();
  return observation;
}

async function readRecord(world: TapeWorld, unit: string): Promise<TapeRecord> {
  const { status, storage, ending } = await issue(world, unit, READ);
  if (status.unitStatus & UnitStatus.unitException) return { tapeMark: true };
  const area = storage[0]?.data ?? new Uint8Array();
  return { data: area.subarray(0, area.length - (ending?.residual ?? 0)) };
}
