import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { ReferenceTarget } from '../../targets/reference/reference-target';
import { usualConfiguration } from '../../step_definitions/notation/subsystem';
import { Blocks } from '../../step_definitions/support/blocks';
import { inputArea } from '../../step_definitions/support/storage';
import { dumpsTaken } from './dumps-taken';
import { historyOf } from './history';
import { impliedTapes } from './implied-tapes';

const HOME = { path: 'A', unit: 0 };
const blocks = new Blocks();
const records = ['A', 'B', null, 'C'].map((name) => (name ? { data: blocks.named(name) } : { tapeMark: true }));
const MOUNT = { request: { name: 'mount', unit: 0, medium: { records } } };

const ccw = (command, more = {}) => ({ command, count: 100, data: inputArea(100), suppressLength: true, ...more });
const csw = (unitStatus, more = { ccw: 0, residual: 0 }) => ({ ...HOME, unitStatus, channelStatus: 0, ...more });
const start = (program, csws, storage = []) => ({
  request: { name: 'start', ...HOME, program },
  conditionCode: 0,
  csws,
  storage,
});
const wait = (...csws) => ({ request: { name: 'wait' }, csws });
const tapeAfter = (...exchanges) => impliedTapes(historyOf([MOUNT, ...exchanges]), blocks, '3410')[0];

describe('the tape that the status implies', () => {
  it('is what the model then reads, whenever it claims to be known', async () => {
    const commands = fc.array(fc.constantFrom(0x01, 0x02, 0x03, 0x07, 0x0c, 0x1f, 0x27, 0x2f, 0x37, 0x3f, 0xff), {
      maxLength: 8,
    });
    let known = 0;
    const agrees = async (codes) => {
      const model = new ReferenceTarget();
      await model.configure(usualConfiguration({ device: { name: '3410', hardware: '3410' }, tags: [] }));
      await model.mount(MOUNT.request);
      const issue = async (command) => {
        const program = [ccw(command, command === 0x01 ? { count: 80, data: blocks.named('W') } : {})];
        return { ...start(program), ...(await model.start({ ...HOME, program })) };
      };
      const exchanges = [];
      for (const code of codes) exchanges.push(await issue(code));
      const { head, behind, ahead, unknown } = tapeAfter(...exchanges);
      if (unknown) return;
      known++;
      const next = async () => {
        const { csws, storage } = await issue(0x02);
        return csws.some(({ unitStatus }) => unitStatus & 1)
          ? 'tape mark'
          : blocks.describe(storage[0].data.subarray(0, 80));
      };
      for (const record of ahead) assert.equal(await next(), record);
      await issue(0x07);
      for (let passed = behind.length; passed < head; passed++) await next();
      for (const record of behind) assert.equal(await next(), record);
    };
    await fc.assert(fc.asyncProperty(commands, agrees), { seed: 3410, numRuns: 200 });
    assert.ok(known > 80, `only ${known} were known`);
  });

  for (const [when, exchanges, why] of [
    ['a command ends with unit check', [start([ccw(0x02)], [csw(0x0e)])], /Read Forward ended with unit check/],
    ['device end is still to come', [start([ccw(0x3f)], [csw(0x08)])], /has not presented device end/],
    ['a block gives unit exception', [start([ccw(0x37)], [csw(0x0d)])], /should have met block A/],
    ['a read brings another block', [start([ccw(0x02)], [csw(0x0c)], [records[1]])], /brought block B/],
    ['a backspace at load point ends normally', [start([ccw(0x27)], [csw(0x0c)])], /no record lay ahead/],
    ['the program loops', [start([ccw(0x02), ccw(0x08)], [csw(0x0d)])], /Transfer in Channel/],
    ['the operator steps in', [{ request: { name: 'operate', unit: 0, control: 'RESET' } }], /operator used RESET/],
    ['the target never answers', [{ request: start([ccw(0x37)]).request }], /has not presented device end/],
  ]) {
    it(`is unknown when ${when}`, () => assert.match(tapeAfter(...exchanges).unknown, why));
  }

  it('takes a device end that comes later, and stops where a chain stopped', () => {
    const { head, unknown } = tapeAfter(
      start([ccw(0x3f)], [csw(0x08)]),
      wait(csw(0x04, {})),
      start([ccw(0x02), ccw(0x27), ccw(0x27), ccw(0x27)], [csw(0x0d, { ccw: 2, residual: 0 })]),
    );
    assert.deepEqual([head, unknown], [2, undefined]);
  });

  it('names only the records near the head, however many there are', () => {
    let named = 0;
    const medium = { records: Array(70_000).fill(records[0]) };
    const history = historyOf([{ request: { ...MOUNT.request, medium } }]);
    const [{ total, ahead }] = impliedTapes(history, { describeRecord: () => `${++named}` }, '3480');
    assert.deepEqual([total, ahead, named], [70_000, ['1', '2', '3'], 3]);
  });

  it('is found again by a rewind, unless something was written meanwhile', () => {
    const [lost, rewind] = [start([ccw(0x02)], [csw(0x0e)]), start([ccw(0x07)], [csw(0x0c)])];
    assert.equal(tapeAfter(lost, rewind).unknown, undefined);
    assert.ok(tapeAfter(lost, start([ccw(0x1f)], [csw(0x0c)]), rewind).unknown);
  });
});

describe('the dumps that a scenario took', () => {
  const area = { data: Uint8Array.from([1, 2, 0xee, 0xee]) };
  const sense = (more) => ccw(0x04, { count: 4, data: inputArea(4), ...more });
  const ending = (residual, index = 0) => [csw(0x0c, { ccw: index, residual })];

  for (const [what, exchange, expected] of [
    ['are whole if count is left over', start([sense()], ending(2), [area]), { senseDumps: ['0102'] }],
    [
      'are partial if none is',
      start([sense()], ending(0), [area]),
      { senseDumps: [], partialSenseDumps: ['0102EEEE'] },
    ],
    [
      'are partial within a chain',
      start([sense(), ccw(0x03)], ending(1, 1), [area]),
      { senseDumps: [], partialSenseDumps: ['0102'] },
    ],
    ['leave out what was skipped', start([sense({ skip: true })], ending(2), [area]), { senseDumps: [] }],
    ['leave out other input', start([ccw(0x02)], ending(2), [area]), { senseDumps: [] }],
  ]) {
    it(what, () => assert.deepEqual(dumpsTaken(historyOf([exchange]), '3410'), expected));
  }
});
