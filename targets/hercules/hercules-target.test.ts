import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { needs } from '../../test/support/tapecert';
import { HerculesTarget } from './hercules-target';

const ccw = (command, count = 1, flags = {}) => ({ command, count, suppressLength: true, ...flags });
const RECORDS = [{ data: Uint8Array.of(1, 2, 3) }, { tapeMark: true as const }, { data: Uint8Array.of(4, 5) }];

/** Among them a chain that a tape mark breaks, and a rejected command, which gives no device end. */
const REQUESTS = [
  [0, [ccw(0x02, 2, { chainData: true }), ccw(0x02, 9)]],
  [1, [ccw(0x37, 1, { chainCommand: true }), ccw(0x37, 1, { chainCommand: true }), ccw(0x07)]],
  [0, [ccw(0x0c, 5000)]],
  [0, [ccw(0x03, 1, { chainCommand: true }), ccw(0xff)]],
  [0, [ccw(0x04, 24)]],
  [1, [ccw(0x02, 4)]],
].map(([unit, program]) => ({ path: 'A', unit, program })) as never[];

describe('Hercules, given many programs at once', () => {
  it('answers as it does one at a time, in fewer trips', needs('hercules'), async (test) => {
    const target = new HerculesTarget('hercules', 60);
    test.after(() => target.close());
    async function answers(ask) {
      await target.configure({ device: '3420', units: [{}, {}], paths: ['A'] });
      for (const unit of [0, 1]) await target.mount({ unit, medium: { records: RECORDS } });
      const trips = [];
      while (trips.flat().length < REQUESTS.length) trips.push(await ask(REQUESTS.slice(trips.flat().length)));
      return trips;
    }

    const singly = await answers(([first]) => target.start(first));
    const inBulk = await answers((requests) => target.startEach(requests));
    assert.deepEqual(inBulk.flat(), singly);
    assert.ok(inBulk.length <= 2, `${inBulk.length} trips`);
  });
});
