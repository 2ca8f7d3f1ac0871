import assert from 'node:assert/strict';
import { it } from 'node:test';
import { NRZI } from '../../model/media/recording';
import { Unsupported } from '../target';
import { BlankStandIns } from './blank-stand-ins';
import { tapeFile } from './tape-file';

it('refuses a medium whose recording or gaps an image would lose', () => {
  const records = [{ tapeMark: true } as const];
  assert.equal(tapeFile({ records }, 'aws').image.toString('hex'), '000000004000');
  assert.throws(() => tapeFile({ records, recording: NRZI }, 'aws'), Unsupported);
  assert.throws(() => tapeFile({ records, gapInches: 0.4 }, 'het'), Unsupported);
});

it('compresses a HET tape unless its length counts', () => {
  const records = [{ data: new Uint8Array(1000) }];
  assert.ok(tapeFile({ records }, 'het').image.length < 100);
  const short = tapeFile({ records, lengthInches: 10 }, 'het');
  assert.equal(short.image.length, 1006);
  assert.ok(short.options.includes('compress=0'));
});

it('lets the stand-in for a blank HET tape be read only once it has been written over', () => {
  const [WRITE, READ, REWIND, NORMAL, CHECK] = [0x01, 0x02, 0x07, 0x0c, 0x02];
  const blanks = new BlankStandIns();
  const run = (commands, ccw, unitStatus) =>
    blanks.vet(
      0,
      commands.map((command) => ({ command, count: 1 })),
      [{ path: 'A', unit: 0, unitStatus, channelStatus: 0, ccw }],
    );
  blanks.mounted(0, tapeFile({ records: [] }, 'het').standsInForBlank);
  run([WRITE, READ], 0, CHECK);
  assert.throws(() => run([REWIND, READ], 1, NORMAL), Unsupported);
  run([WRITE, REWIND, READ], 2, NORMAL);
  run([READ], 0, NORMAL);
});
