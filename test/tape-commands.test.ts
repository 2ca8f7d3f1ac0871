import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { linkSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { gunzipSync, gzipSync } from 'node:zlib';
import { encodeImage } from '../model/media/images/writer';
import { withFiles } from './support/tape';
import { posixOnly, TAPECERT, tapecert } from './support/tapecert';
import { cards, dataSet, hex, MARK, volume } from './support/volumes';

const PLAIN = [hex('010203'), hex('04'), MARK, MARK];
const LABELLED = volume(dataSet([cards('ONE', 'TWO')]));
const CUT = encodeImage(PLAIN, 'aws').subarray(0, 12);

describe('tape map', () => {
  it('counts what lies between the tape marks of a gzipped image on standard input', () => {
    const { status, stdout } = tapecert(['tape', 'map', '-', '--json'], { input: gzipSync(encodeImage(PLAIN, 'e11')) });
    const { files, ...totals } = JSON.parse(stdout);
    assert.equal(status, 0);
    assert.deepEqual(totals, { format: 'e11', gzipped: true, blocks: 2, tapeMarks: 2, dataBytes: 4, errorBlocks: 0 });
    assert.deepEqual(files[0], { number: 1, blocks: 2, dataBytes: 4, minBlock: 1, maxBlock: 3 });
    assert.deepEqual(
      files.map(({ blocks }) => blocks),
      [2, 0, 0],
    );
  });

  it('shows a volume by its labels', () => {
    const { stdout } = withFiles({ 'a.aws': volume(dataSet([cards('A')], { dates: ' 21068 99365' })) }).tape(
      'map',
      'a.aws',
    );
    assert.match(stdout, /IBM volume VOL001, 1 data set\n[^]*1 +PAYROLL +1 +FB +20 +40 +2021-03-09 +never +1 +20\n/);
  });

  it('keeps the text of a label as text', () => {
    const name = '\x1b[2J\nA\x9b';
    const { tape } = withFiles({ 'a.aws': volume(dataSet([], { name, count: 1 })) });
    for (const command of ['map', 'check'])
      assert.ok(tape(command, 'a.aws').stdout.includes('\\u001b[2J\\u000aA\\u009b'));
    const { stdout } = tape('map', 'a.aws', '--json');
    assert.deepEqual([JSON.parse(stdout).dataSets[0].name, stdout.includes('\x9b')], [name, false]);
  });

  it('maps a damaged image as far as it goes, and exits 1', () => {
    const { status, stdout, stderr } = withFiles({ 'a.aws': CUT }).tape('map', 'a.aws', '--json');
    assert.deepEqual([status, JSON.parse(stdout).blocks, JSON.parse(stdout).damage.offset], [1, 1, 9]);
    assert.match(stderr, /byte offset 9, block 2: the image ends inside a chunk header/);
  });

  it('asks for the format where nothing tells it', () => {
    const { tape } = withFiles({ zeros: Buffer.alloc(8) });
    const { status, stderr } = tape('map', 'zeros');
    assert.equal(status, 2);
    assert.match(stderr, /could be simh or tpc; name the format with --from/);
    assert.match(tape('map', 'zeros', '--from', 'TPC').stdout, /4 tape marks/);
  });

  it('loads none of the heavy libraries', () => {
    const { cwd } = withFiles({
      'a.aws': LABELLED,
      'list.js': "process.on('exit', () => console.error(Object.keys(require.cache).join()))",
    });
    const env = { ...process.env, NODE_OPTIONS: '--require=./list.js' };
    const { stderr } = tapecert(['tape', 'map', 'a.aws'], { cwd, env });
    assert.deepEqual([...new Set(stderr.match(/(?<=node_modules[/\\])[^/\\]+/g))], ['commander']);
  });
});

describe('tape check', () => {
  const { tape } = withFiles({ good: LABELLED, cut: CUT, long: volume(dataSet(Array(12).fill(cards('A', 'B', 'C')))) });

  it('reports on every image, with each breach and its rule', () => {
    const { status, stdout } = tape('check', 'cut', 'long', 'good');
    assert.equal(status, 1);
    assert.match(stdout, /^cut: damaged .*\n {2}byte offset 9, block 2: /);
    assert.match(
      stdout,
      /long: 12 breaches [^]*data block 10: .*\n {2}and 2 more like these\n {4}rule longest-block: /,
    );
    assert.match(stdout, /good: ok /);
  });

  it('exits 0 if all is well, and 2 if an image cannot be read', () => {
    assert.equal(tape('check', 'good').status, 0);
    const { status, stdout, stderr } = tape('check', 'absent', 'cut');
    assert.deepEqual([status, stderr], [2, 'tapecert: cannot read absent: no such file or directory\n']);
    assert.match(stdout, /^cut: damaged/);
  });
});

describe('tape convert', () => {
  it('goes by the extension or --to, and gzips for .gz', () => {
    const { at, tape } = withFiles({ in: PLAIN });
    tape('convert', 'in', 'OUT.TPC.GZ');
    tape('convert', 'in', 'out.aws', '--to', 'p7b', '--parity', 'odd');
    assert.equal(gunzipSync(readFileSync(at('OUT.TPC.GZ'))).toString('hex'), '0300010203000100040000000000');
    assert.equal(readFileSync(at('out.aws'), 'hex'), '810243848f8f');
  });

  it('refuses a loss, unless it is allowed, and then says what was lost', () => {
    const { cwd, at, tape } = withFiles({ 'in.tap': [hex('01'), { ...hex('02'), error: true }] });
    const refused = tape('convert', 'in.tap', 'out.aws');
    assert.deepEqual([refused.status, readdirSync(cwd)], [2, ['in.tap']]);
    assert.match(refused.stderr, /AWS cannot hold an error flag \(block 2\); add --allow-loss/);
    const allowed = tape('convert', 'in.tap', 'out.aws', '--allow-loss');
    assert.deepEqual([allowed.status, allowed.stderr], [0, 'tapecert: error flags dropped: 1\n']);
    assert.deepEqual(readFileSync(at('out.aws')), encodeImage([hex('01'), hex('02')], 'aws'));
  });

  it('replaces a file only when asked, and only with a whole one', () => {
    const { cwd, at, tape } = withFiles({ in: PLAIN, cut: CUT, 'out.aws': 'precious' });
    assert.match(tape('convert', 'in', 'out.aws').stderr, /it exists; add --force/);
    assert.equal(tape('convert', 'cut', 'out.aws', '--force').status, 1);
    assert.deepEqual([readFileSync(at('out.aws'), 'utf8'), readdirSync(cwd).length], ['precious', 3]);
    tape('convert', 'in', 'out.aws', '--force');
    assert.deepEqual(readFileSync(at('out.aws')), readFileSync(at('in')));
  });

  for (const [kind, link, options] of [
    ['hard', linkSync, {}],
    ['symbolic', symlinkSync, posixOnly('symbolic links')],
  ])
    it(`never replaces its input through a ${kind} link`, options, () => {
      const { at, tape } = withFiles({ in: PLAIN });
      link(at('in'), at('link.tap'));
      assert.match(tape('convert', 'in', 'link.tap', '--force').stderr, /it is the input/);
    });

  for (const signal of ['SIGINT', 'SIGTERM']) {
    it(`leaves nothing behind on ${signal}`, posixOnly('signals'), async () => {
      const { cwd } = withFiles();
      const child = spawn(process.execPath, [TAPECERT, 'tape', 'convert', '-', 'out.het'], { cwd });
      while (readdirSync(cwd).length === 0 && child.exitCode === null) await setTimeout(10);
      child.kill(signal);
      assert.deepEqual([await once(child, 'exit'), readdirSync(cwd)], [[null, signal], []]);
    });
  }
});

describe('tape encode', () => {
  const { tape } = withFiles();

  it('prints frames, for bytes written in any usual way', () => {
    const zeros = '000 '.repeat(40);
    assert.equal(
      tape('encode', '--recording', 'pe', '0xc1,', "X'C3'").stdout,
      `${zeros}1FF 0C1 1C3 1FF ${zeros.trim()}\n`,
    );
    assert.equal(
      tape('encode', '--recording', 'nrzi7', '--parity', 'even', '3103').stdout,
      '071 003 000 000 000 072\n',
    );
  });

  it('refuses half a byte', () => {
    const { status, stderr } = tape('encode', '--recording', 'gcr', 'C1C');
    assert.deepEqual([status, stderr], [2, 'tapecert: "C1C" is not bytes of two hexadecimal digits each\n']);
  });
});
