import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { OutputFile } from '../model/host/system3/data-management/output-file';
import { EBCDIC } from '../model/media/code-pages';
import { recordsOf } from '../model/media/images/item';
import { decodeImage } from '../model/media/images/reader';
import { HerculesTarget } from '../targets/hercules/hercules-target';
import { ReferenceTarget } from '../targets/reference/reference-target';
import { system3 } from './support/system3';
import { needs, scratch, tapecert } from './support/tapecert';

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1));
const FILES = [
  {
    name: 'PAYROLL',
    parameters: 'RECFM-FB,RECL-20,BLKL-200,RETAIN-30',
    records: lines(25, (n) => `Employee ${n}`.padEnd(20, '.')),
    labels: { count: '000003', expires: ' 76091', format: 'F', block: '00200', record: '00020', attribute: 'B' },
  },
  {
    name: 'NOTES',
    parameters: 'RECFM-VB,RECL-64,BLKL-132',
    records: lines(9, (n) => `${n} `.repeat(n * 3).trim()),
    labels: { count: '000003', expires: ' 76061', format: 'V', block: '00132', record: '00064', attribute: 'B' },
  },
  {
    name: 'TOTALS',
    parameters: 'RECFM-F,RECL-18,RETAIN-999',
    records: lines(2, (n) => `Total of page no ${n}`),
    labels: { count: '000002', expires: ' 99365', format: 'F', block: '00018', record: '00018', attribute: ' ' },
  },
];

async function writeTape(target) {
  const system = await system3(target, [[]]);
  await system.initialize('UNIT-T1,REEL-TAPE01,TYPE-CLEAR,ID-ACCOUNTS');
  for (const [index, { name, parameters, records }] of FILES.entries()) {
    await system.run([`NAME-${name},UNIT-T1,REEL-TAPE01,SEQNUM-${index + 1},${parameters}`], async (program) => {
      const file = await OutputFile.open(program, { name });
      for (const record of records) await file.put(EBCDIC.encode(record));
      await file.close();
    });
  }
}

const run = (program, ...args) => execFileSync(program, args, { encoding: 'latin1', stdio: 'pipe' });

/** Each label that hetmap prints, as its fields by name. */
function labelsByHetmap(image) {
  const sections = run('hetmap', '-l', image).split(/^-+$/m);
  return sections
    .map((text) =>
      Object.fromEntries([...text.matchAll(/^(\w.*?) *: '(.*)'$/gm)].map(([, name, value]) => [name, value])),
    )
    .filter(({ Label }) => Label);
}

describe("System/3 data management on Hercules' 3410", needs('hercules'), () => {
  const hercules = new HerculesTarget('hercules', 30);
  const image = path.join(scratch(), 'written.aws');
  after(() => hercules.close());

  it('writes the same multifile tape as on the model', async () => {
    const model = new ReferenceTarget();
    await writeTape(model);
    await writeTape(hercules);
    writeFileSync(image, hercules.latestImage());
    const plain = (records) => records.map((record) => ('data' in record ? [...record.data] : 'tape mark'));
    const onTheModel = (await model.inspect({ unit: 0 })).records.map(({ record }) => record);
    assert.deepEqual(plain(recordsOf(decodeImage(readFileSync(image), 'aws'))), plain(onTheModel));
  });

  it('writes labels that hetmap reads', () => {
    const [volume, ...labels] = labelsByHetmap(image);
    assert.deepEqual([volume['Volume Serial'], volume['Owner Code']], ['TAPE01', 'ACCOUNTS  ']);
    assert.deepEqual(
      labels.map(({ Label }) => Label),
      FILES.flatMap(() => ['HDR1', 'HDR2', 'EOF1', 'EOF2']),
    );
    for (const [index, { name, labels: expected }] of FILES.entries()) {
      const [header1, header2, trailer1, trailer2] = labels.slice(index * 4);
      for (const [label, count] of [
        [header1, '000000'],
        [trailer1, expected.count],
      ]) {
        assert.equal(label['Dataset ID'], name.padEnd(17));
        assert.equal(label['Volume Serial'], 'TAPE01');
        assert.equal(label['Dataset Sequence'], `000${index + 1}`);
        assert.deepEqual([label['Creation Date'], label['Expiration Date']], [' 76061', expected.expires]);
        assert.equal(label['Block Count Low'], count);
        assert.equal(label['System Code'], 'IBM SYSTEM/3 ');
      }
      for (const label of [header2, trailer2]) {
        assert.deepEqual(
          [label['Record Format'], label['Block Size'], label['Record Length'], label['Block Attribute']],
          [expected.format, expected.block, expected.record, expected.attribute],
        );
      }
    }
  });

  it('writes records that hetget returns', () => {
    for (const [index, { records }] of FILES.entries()) {
      const text = path.join(scratch(), 'file.txt');
      run('hetget', '-a', image, text, `${index + 1}`);
      assert.deepEqual(readFileSync(text, 'latin1').split('\n'), [...records, '']);
    }
  });

  it('writes a tape that passes tape check', () => {
    const { status, stdout } = tapecert(['tape', 'check', image]);
    assert.equal(status, 0, stdout);
  });
});

describe('what hetinit writes', needs('hetinit', 'hercules'), () => {
  for (const [kind, options] of Object.entries({ compressed: [], plain: ['-d'] })) {
    it(`is displayed, checked and initialized again, ${kind}`, () => {
      const directory = scratch();
      const [image, job] = [path.join(directory, 'made.het'), path.join(directory, 'job.ocl')];
      run('hetinit', ...options, image, 'HERC01', 'OWNER');
      const tinit = (volume) => `// LOAD $TINIT,F1\n// RUN\n// VOL UNIT-T1,${volume}\n// END\n`;
      writeFileSync(job, `${tinit('TYPE-DISPLAY')}// FILE NAME-NEW,UNIT-T1\n// RUN\n${tinit('REEL-OURS')}`);
      const { status, stdout, stderr } = tapecert(['ocl', job, '--mount', `T1=${image}`]);
      assert.equal(status, 0, stderr);
      assert.match(stdout, /^T1 VOL1HERC01 {31}OWNER\nNEW: output, F, may be written on volume HERC01\n/);
      assert.equal(labelsByHetmap(image)[0]['Volume Serial'], 'OURS  ');
    });
  }
});
