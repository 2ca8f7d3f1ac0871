import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { EBCDIC } from '../model/media/code-pages';
import { toCharacters } from '../model/media/codes/characters';
import { itemsOf } from '../model/media/images/item';
import { withParity } from '../model/media/images/p7b';
import { decodeImage } from '../model/media/images/reader';
import { encodeImage } from '../model/media/images/writer';
import { scratch, tapecert } from './support/tapecert';

const tinit = (...volumes) =>
  ['// LOAD $TINIT,F1', '// RUN', ...volumes.map((volume) => `// VOL ${volume}`), '// END', ''].join('\n');

/** Each text is a block of 80 characters, and `*` a tape mark. */
const image = (...texts) =>
  encodeImage(
    itemsOf(texts.map((text) => (text === '*' ? { tapeMark: true } : { data: EBCDIC.encode(text.padEnd(80)) }))),
    'aws',
  );

function volume(serial, number, trailer, count = '000002') {
  const label1 = (id, blocks) => `${id}PAYROLL          TAPE01000${number}0001       76001 760910${blocks}`;
  const end = trailer === 'EOF1' ? ['*', '*'] : ['*'];
  return image(
    `VOL1${serial}`,
    label1('HDR1', '000000'),
    'HDR2F0008000080',
    '*',
    'ONE',
    'TWO',
    '*',
    label1(trailer, count),
    ...end,
  );
}

const PAYROLL = volume('TAPE01', 1, 'EOF1');

/** Runs a job among the given files, and returns what has become of them too. */
function ocl(job, files, ...args) {
  const cwd = scratch();
  for (const [name, content] of Object.entries({ ...files, 'job.ocl': job })) {
    fs.writeFileSync(path.join(cwd, name), content, { mode: name.startsWith('protected') ? 0o444 : 0o644 });
  }
  const outcome = tapecert(['ocl', 'job.ocl', ...args], { cwd });
  const names = fs.readdirSync(cwd).filter((name) => name !== 'job.ocl');
  return { ...outcome, files: Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(cwd, name))])) };
}

describe('tapecert ocl', () => {
  const initialized = image(`VOL1NEW   0${' '.repeat(30)}ACME`, 'HDR1'.padEnd(80, '0'), '*');

  it('makes new images, and initializes an old one whose file has expired', () => {
    const job = tinit('UNIT-T1,REEL-NEW,ID-ACME', 'UNIT-T2,REEL-NL,TYPE-CLEAR');
    const { status, stdout, files } = ocl(job, { 'old.aws': PAYROLL }, '--mount', 'T1=old.aws', 'T2=new.tap');
    assert.equal(status, 0);
    assert.equal(stdout, 'T1 initialized as NEW: old.aws\nT2 initialized as NL: new.tap\n');
    assert.deepEqual(files['old.aws'], initialized);
    assert.deepEqual(decodeImage(files['new.tap'], 'simh').slice(0, 2), [{ kind: 'tapeMark' }, { kind: 'tapeMark' }]);
  });

  it('reads a job however it was typed and saved', () => {
    const cards = ['* scratch tape', '', ...tinit('UNIT-T1,REEL-NEW,TYPE-CLEAR,ID-ACME').toLowerCase().split('\n')];
    const typed = cards.map((card, index) => `${card.padEnd(72)}${String(index * 10).padStart(8, '0')}  \r\n`).join('');
    const legacy = Buffer.from(typed.replace('scratch', 'gelöscht').replace('tape ', 'tape'), 'latin1');
    for (const job of [Buffer.from(`\ufeff${typed}\x1a`), Buffer.from(`\ufeff${typed}`, 'utf16le'), legacy]) {
      assert.deepEqual(ocl(job, {}, '--mount', 't1=new.aws').files, { 'new.aws': initialized });
    }
  });

  it('changes no image at a halt, not even one that the job had finished with', () => {
    const job = tinit('UNIT-T1,REEL-A,TYPE-CLEAR', 'UNIT-T2,REEL-B,TYPE-CLEAR', 'UNIT-T3,REEL-C');
    const before = { 'a.aws': PAYROLL, 'c.aws': PAYROLL };
    const { status, stdout, stderr, files } = ocl(
      job,
      before,
      '--date',
      '1976-03-30',
      '--mount',
      'T1=a.aws',
      'T2=b.aws',
      'T3=c.aws',
    );
    assert.deepEqual([status, stdout, files], [1, '', before]);
    assert.match(stderr, /job.ocl: T3 has the unexpired file PAYROLL \(76091\); TYPE-CLEAR .*\n.*no image was changed/);
  });

  it('displays labels, reads input across volumes and tries output, all without writing', () => {
    const job = `${tinit('UNIT-T1,TYPE-DISPLAY')}// LOAD PAY,F1
      // FILE NAME-PAYROLL,UNIT-T1,REEL-'TAPE01,TAPE02',DATE-010176
      // FILE NAME-COPY,UNIT-T2,REEL-TAPE01,RECFM-VB
      // RUN`;
    const before = { '1.aws': volume('TAPE01', 1, 'EOV1'), '2.aws': volume('TAPE02', 2, 'EOF1'), 'out.aws': PAYROLL };
    const { status, stdout, files } = ocl(
      job,
      before,
      '--output',
      'copy',
      '--mount',
      'T1=1.aws',
      'T1=2.aws',
      'T2=out.aws',
    );
    assert.deepEqual([status, files], [0, before]);
    assert.deepEqual(stdout.split('\n').slice(2), [
      'T1 HDR2F0008000080',
      'PAYROLL: input, F, 4 records on 2 volumes',
      'COPY: output, VB, may be written on volume TAPE01',
      '',
    ]);
  });

  it('initializes a seven-track image in BCD with even parity', () => {
    const { status, files } = ocl(tinit('UNIT-T1,REEL-A,TYPE-CLEAR,DENSITY-556'), {}, '--mount', 'T1=new.p7b');
    assert.equal(status, 0);
    // VOL1A, five blanks and a zero; the first character of a record is flagged with 80.
    assert.equal(files['new.p7b'].toString('hex', 0, 11), 'd56663417150505050500a');
    assert.deepEqual([files['new.p7b'].length, files['new.p7b'][160]], [161, 0x8f]);
  });

  it('reads seven-track labels around binary data, beside a nine-track unit', () => {
    const sevenTrack = decodeImage(PAYROLL, 'aws').map((item) => {
      if (item.kind !== 'block') return item;
      const text = EBCDIC.decode(item.data).replace(/^(HDR2.{30})./, '$1C');
      const isData = /^(ONE|TWO)/.test(text);
      const mode = isData ? { converter: true } : { translator: true, parity: 'even' };
      const data = toCharacters(EBCDIC.encode(text), { tracks: 7, density: 200, ...mode });
      return withParity({ kind: 'block', data }, isData ? 'odd' : 'even');
    });
    const job = `// FILE NAME-PAYROLL,UNIT-T2,REEL-TAPE01,DENSITY-200,CONVERT-ON
      // FILE NAME-NINE,LABEL-PAYROLL,UNIT-T1,REEL-TAPE01
      // RUN`;
    const before = { 'a.aws': PAYROLL, 'b.p7b': encodeImage(sevenTrack, 'p7b') };
    const { stdout, stderr } = ocl(job, before, '--mount', 'T1=a.aws', 'T2=b.p7b');
    assert.equal(stderr, '');
    assert.equal(stdout, 'PAYROLL: input, F, 2 records on 1 volume\nNINE: input, F, 2 records on 1 volume\n');
  });

  const FILE = (parameters) => `* A comment\n// FILE NAME-PAYROLL,UNIT-T1,${parameters}\n// RUN`;
  const CLEAR = tinit('UNIT-T1,REEL-NEW,TYPE-CLEAR');
  const A = ['--mount', 'T1=a.aws'];
  for (const [what, job, before, args, status, message] of [
    ['a bad parameter', FILE('RETAIN-1000'), {}, [], 1, /job.ocl: line 2: RETAIN: 1000 is not a number from 0 to 999/],
    ["a model's limit", FILE('SEQNUM-2'), {}, ['--model', '12'], 1, /line 2: SEQNUM: only the Model 15/],
    [
      "a product's limit",
      FILE('RECFM-VB'),
      { 'a.aws': PAYROLL },
      [...A, '--product', 'Disk Sort'],
      1,
      /line 2: RECFM: Disk Sort/,
    ],
    [
      'a wrong count',
      FILE('REEL-TAPE01'),
      { 'a.aws': volume('TAPE01', 1, 'EOF1', '000003') },
      A,
      1,
      /line 2: PAYROLL: the trailer/,
    ],
    [
      'a missing volume',
      FILE("REEL-'TAPE01,B'"),
      { 'a.aws': volume('TAPE01', 1, 'EOV1') },
      A,
      1,
      /add --mount T1=IMAGE/,
    ],
    ['an image cut short', FILE('REEL-NL'), { 'a.aws': image('ONE') }, A, 1, /T1 runs off the end of its image\n/],
    [
      'a read-only image',
      CLEAR,
      { 'protected.aws': PAYROLL },
      ['--mount', 'T1=protected.aws'],
      1,
      /no write-enable ring/,
    ],
    ['a file that is no image', CLEAR, { 'a.aws': Buffer.from('Dear Sir,\n'.repeat(9)) }, A, 2, /cannot read a.aws/],
    ['a missing image', FILE('REEL-NL'), {}, A, 2, /cannot read a.aws: no such file/],
    ['an image mounted twice', CLEAR, { 'a.aws': PAYROLL }, [...A, 'T2=./a.aws'], 2, /mounted twice/],
    ['a new image of no format', CLEAR, {}, ['--mount', 'T1=new'], 2, /give it the extension of a format/],
    [
      'nine tracks on seven',
      CLEAR,
      { 'a.aws': PAYROLL },
      [...A, 'T1=new.p7b'],
      2,
      /a.aws: a seven-track unit takes only/,
    ],
    ['a code page in a parameter', Buffer.from(FILE('LABEL-MÄRZ'), 'latin1'), {}, [], 1, /line 2: LABEL: .* of ASCII/],
    ['a fifth unit', CLEAR, {}, ['--mount', 'T5=a.aws'], 2, /T1 to T4/],
    ['a day that there never was', CLEAR, {}, ['--date', '1975-02-29'], 2, /Give a day/],
  ]) {
    it(`names ${what}, and leaves the files alone`, () => {
      const outcome = ocl(job, before, ...args);
      assert.match(outcome.stderr, message);
      assert.deepEqual([outcome.status, outcome.files], [status, before]);
    });
  }
});
