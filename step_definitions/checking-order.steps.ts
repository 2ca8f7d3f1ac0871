import { type DataTable, Then } from '@cucumber/cucumber';
import type { Ending } from '../model/host/recovery/io';
import { check as findCondition } from '../model/host/recovery/reel/checking-order';
import { parseStatus } from './notation/status';
import { expectSame } from './support/mismatch';
import { check } from './support/step';

/** A command of each kind in Figure 6 of the 3410 manual: Read Forward, Write and Erase Gap. */
const COMMANDS = { read: 0x02, write: 0x01, control: 0x17 };
const SENSE_BYTES = 9;

// Each row in turn is the highest that is on. Where its cell is empty, the next row with an action must decide.
Then(
  'recovery checks in this order:',
  check((world, table: DataTable) => {
    if (!world.tags.includes('@host')) throw new Error('this step needs the tag @host');
    const rows = table.hashes();
    for (const [kind, command] of Object.entries(COMMANDS)) {
      for (const highest of rows.keys()) {
        const on = rows.slice(highest);
        const deciding = on.find((row) => row[kind]);
        if (!deciding) continue;
        const indicators = on.map(({ indicator = '' }) => indicator);
        const found = findCondition(endingWith(command, indicators));
        expectSame(
          `the finding for a ${kind} command with ${indicators[0]} and all below it`,
          `${deciding.condition}, Action ${deciding[kind]}`,
          found ? `${found.condition}, Action ${found.action}` : 'nothing',
        );
      }
    }
  }),
);

/** An indicator is the name of a status bit, or as `sense bit 0.3`. */
function endingWith(command: number, indicators: readonly string[]): Ending {
  const sense = new Uint8Array(SENSE_BYTES);
  const statusNames: string[] = [];
  for (const indicator of indicators) {
    const [, byte, bit] = /^sense bit ([0-8])\.([0-7])$/.exec(indicator)?.map(Number) ?? [];
    if (byte === undefined || bit === undefined) statusNames.push(indicator);
    else sense[byte] = (sense[byte] ?? 0) | (0x80 >> bit);
  }
  return { unit: 0, started: true, command, ccw: 0, residual: 0, sense, ...parseStatus(statusNames.join(', ')) };
}
