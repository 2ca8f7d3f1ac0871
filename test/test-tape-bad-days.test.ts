// The test tape's program, on scripts that are made by hand.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { encodeImage } from '../model/media/images/writer';
import { RecordedTarget } from '../targets/recorded/recorded-target';
import { testTape } from '../targets/recorded/script';
import { Unsupported } from '../targets/target';
import { needs, ROOT, scratch } from './support/tapecert';
import { ARCHITECTURES, folderWith, holding, ipl, LABEL } from './support/test-tape';

const BLANK = Buffer.alloc(0);
const BLOCK = Buffer.from('a block to read');
const CONFIGURATION = { device: '3420', units: [{}], paths: ['A'] };
const READ = [{ command: 0x02, count: 20, suppressLength: true }];
const REWIND = [{ command: 0x07, count: 1, suppressLength: true }];
const ENDLESS = [
  { command: 0x07, count: 1, suppressLength: true, chainCommand: true },
  { command: 0x37, count: 1, suppressLength: true, chainCommand: true },
  { command: 0x08, count: 0, to: 0 },
];
const MEDIUM = { records: [{ data: BLOCK }] };

const issuing = (drive, ...programs) => [
  { name: 'configure', configuration: CONFIGURATION, errands: [] },
  ...programs.map((program) => ({ name: 'start', unit: 0, errands: [{ drive, program }] })),
];
const misread = [
  { name: 'configure', configuration: CONFIGURATION, errands: [] },
  {
    name: 'mount',
    unit: 0,
    medium: MEDIUM,
    errands: [{ drive: 0, program: READ, finds: [{ data: Buffer.from('other') }] }],
  },
];

/** Units 181 and 183 hold a block each, and 184 is empty, unless `files` and `edit` say otherwise. */
async function runTape(
  architecture,
  itineraries,
  { files = {}, edit = undefined, spare = 0x183, patienceSeconds = 20, standsBy = false } = {},
) {
  const scenarios = Object.keys(itineraries);
  const items = testTape({
    preface: { release: '0', hardware: '3420', name: 'X', version: '', patienceSeconds, scenarios, omitted: {} },
    log: { number: 2, relative: true },
    drives: [
      { address: { number: 1, relative: true }, expected: 'tape' },
      { address: { number: spare }, expected: 'tape', standsBy },
      { address: { number: 0x184 }, expected: 'no tape' },
    ],
    itineraries: Object.values(itineraries),
  });
  const units = ['t.aws', 'scratch.aws', 'log.aws', 'spare.aws', '*'].map((tape, unit) => `018${unit} 3420 ${tape}`);
  const folder = folderWith(scratch(), {
    'hercules.cnf': [
      'ARCHMODE S/370',
      'MAINSIZE 2',
      'NUMCPU 1',
      'IODELAY 1',
      'CPUPRIO 0',
      'TODPRIO 0',
      'TIMERINT 1000',
      ...units,
      '',
    ].join('\n'),
    't.aws': encodeImage(items, 'aws'),
    'scratch.aws': holding(BLOCK),
    'spare.aws': holding(BLOCK),
    'log.aws': BLANK,
    ...files,
  });
  const code = await ipl(folder, architecture, { edit, timeoutSeconds: 25 });
  return { code, folder, log: path.join(folder, 'log.aws'), tape: readFileSync(path.join(folder, 't.aws')) };
}

async function begin(log, scenario) {
  const target = new RecordedTarget(log);
  target.announce(scenario);
  await target.configure(CONFIGURATION);
  return target;
}
const start = (target, program) => target.start({ path: 'A', unit: 0, program });
const untested = (pattern) => (error) => error instanceof Unsupported && pattern.test(error.message);

async function assertReadsTheBlock(target) {
  const { conditionCode, csws, storage } = await start(target, READ);
  assert.equal(conditionCode, 0);
  assert.deepEqual(csws, [{ path: 'A', unit: 0, unitStatus: 0x0c, channelStatus: 0, ccw: 0, residual: 5 }]);
  assert.deepEqual(Buffer.from(storage[0].data), Buffer.concat([BLOCK, Buffer.alloc(5)]));
}

for (const architecture of ARCHITECTURES)
  describe(`the test tape on ${architecture}`, { ...needs('hercules'), concurrency: 3 }, () => {
    const asciiLabel = Buffer.from('VOL1'.padEnd(80));
    const writing = { writes: issuing(0, [{ command: 0x1f, count: 1 }]) };

    for (const [trouble, code, options] of [
      ['a labelled volume', '030183', { files: { 'spare.aws': holding(LABEL) } }],
      ['a volume with ASCII labels', '030183', { files: { 'spare.aws': holding(asciiLabel) } }],
      ['a missing unit', '010190', { spare: 0x190 }],
      ['a unit without its tape', '020183', { edit: (text) => text.replace('spare.aws', '*') }],
      ['a tape on the empty unit', '040184', { edit: (text) => text.replace('*', 'spare.aws') }],
      ['a unit that is the test tape', '050180', { spare: 0x180 }],
      ['a protected log', '080182', { edit: (text) => text.replace('log.aws', 'log.aws ro') }],
    ] as const)
      it(`stops at ${trouble}, before it writes`, async () => {
        const { folder, log, ...outcome } = await runTape(architecture, writing, options);
        assert.equal(outcome.code, code);
        assert.deepEqual([readFileSync(path.join(folder, 'scratch.aws')), readFileSync(log)], [holding(BLOCK), BLANK]);
      });

    it('loses one scenario to a channel program that never ends', async () => {
      const itineraries = { hangs: issuing(0, ENDLESS, READ), reads: issuing(0, REWIND, READ) };
      const { code, log } = await runTape(architecture, itineraries, { patienceSeconds: 2, standsBy: true });
      assert.equal(code, '000000');
      await assert.rejects(start(await begin(log, 'hangs'), ENDLESS), untested(/had not ended after 2 s/));
      const target = await begin(log, 'reads');
      await start(target, REWIND);
      await assertReadsTheBlock(target);
    });

    it('goes on with a standby when the scratch unit is out of use', async () => {
      const itineraries = { unloads: issuing(0, [{ command: 0x0f, count: 1 }]), reads: issuing(0, READ) };
      await assertReadsTheBlock(
        await begin((await runTape(architecture, itineraries, { standsBy: true })).log, 'reads'),
      );
    });
  });

describe('the test tape', needs('hercules'), () => {
  it('stops if it was read wrongly', async () => {
    const { tape } = await runTape('S/370', {});
    tape[tape.length - 100] ^= 1;
    assert.equal((await runTape('S/370', {}, { files: { 't.aws': tape } })).code, '070180');
  });

  it('accuses nothing when a tape does not read back', async () => {
    const target = await begin((await runTape('S/370', { misread })).log, 'misread');
    await assert.rejects(target.mount({ unit: 0, medium: MEDIUM }), untested(/did not read back/));
  });

  it('is not taken for its log', async () => {
    const { folder } = await runTape('S/370', {});
    await assert.rejects(new RecordedTarget(path.join(folder, 't.aws')).greet(), /it is the test tape itself/);
  });
});

describe('a log of format 1', () => {
  const fixture = path.join(ROOT, 'test', 'fixtures', 'test-tape-log-1.aws');
  const bytes = readFileSync(fixture);
  const greeting = (content) =>
    new RecordedTarget(path.join(folderWith(scratch(), { 'log.aws': content }), 'log.aws')).greet();
  const changed = (offset, byte) =>
    Buffer.concat([bytes.subarray(0, offset), Buffer.of(byte), bytes.subarray(offset + 1)]);
  const AWS_BLOCK_BYTES = 4102;

  it('answers what the tape asked', async () => assertReadsTheBlock(await begin(fixture, 'reads')));

  it('answers nothing once it has been asked something else', async () => {
    const target = await begin(fixture, 'reads');
    await assert.rejects(start(target, [{ ...READ[0], count: 21 }]), untested(/asks for something/));
    await assert.rejects(start(target, READ), untested(/asks for something/));
  });

  for (const [what, content, message] of [
    [
      'a changed bit',
      changed(AWS_BLOCK_BYTES + 30, bytes[AWS_BLOCK_BYTES + 30] ^ 1),
      /block 2 does not agree with its checksum/,
    ],
    [
      'a lost block',
      Buffer.concat([bytes.subarray(0, AWS_BLOCK_BYTES), bytes.subarray(2 * AWS_BLOCK_BYTES)]),
      /block 2 was written as block 3/,
    ],
    ['a later format', changed(6 + 12, 3), /a log of format 3.*upgrade/],
    ['a blank tape', BLANK, /wrote no log/],
    ['another tape', holding(BLOCK), /not the log of a test tape/],
  ] as const)
    it(`is told from ${what}`, () => assert.rejects(greeting(content), message));
});
