// Images and known answers that other people made. They are not ours to distribute.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { FORMATS } from '../model/media/images/formats';
import { decodeImage } from '../model/media/images/reader';
import { encodeImage } from '../model/media/images/writer';
import { loadImage, withFiles } from './support/tape';
import { readJson, ROOT } from './support/tapecert';
import { hex, MARK } from './support/volumes';

const MEDIA = path.join(ROOT, '..', 'shared', 'media');
const samples = { skip: !existsSync(MEDIA) && `there are no sample images in ${MEDIA}` };
const sample = (name) => path.join(MEDIA, 'tapes', name);
const onTape = (items) => items.filter(({ kind }) => kind !== 'endOfMedium');

describe('images that other programs made', samples, () => {
  const { content, images } = readJson(MEDIA, 'vectors', 'containers-third-party.json');
  for (const { name, image, content: which } of images) {
    it(name, async () => {
      const bytes = Buffer.from(image, 'hex');
      const { format, items } = await loadImage(withFiles({ image: bytes }).at('image'));
      assert.equal(format, name.split('-')[0]);
      assert.deepEqual(
        onTape(items),
        content[which].map((digits) => (digits === null ? MARK : hex(digits))),
      );
      if (format === name) assert.deepEqual(encodeImage(items, format), bytes);
    });
  }
});

describe('public tapes', samples, () => {
  const [headings, ...rows] = readFileSync(sample('SOURCES.tsv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));
  const sources = rows.map((row) => Object.fromEntries(row.map((cell, column) => [headings[column], cell])));

  for (const source of sources) {
    it(`${source.file} maps as its source says, under no name`, () => {
      const map = JSON.parse(
        withFiles({ image: readFileSync(sample(source.file)) }).tape('map', 'image', '--json').stdout,
      );
      const full = map.files.filter(({ blocks }) => blocks > 0);
      const labels = (map.dataSets ?? []).map(
        (set) =>
          `; ${set.name || '(no name)'} ${set.recordFormat.replace(/[AM]$/, '')} blk=${set.blockLength} rec=${set.recordLength}`,
      );
      const found = {
        container: map.format.replace(/aws|het/, 'aws/het').toUpperCase(),
        blocks: `${map.blocks}`,
        tape_marks: `${map.tapeMarks}`,
        data_bytes: `${map.dataBytes}`,
        min_block: `${Math.min(...full.map(({ minBlock }) => minBlock))}`,
        max_block: `${Math.max(...full.map(({ maxBlock }) => maxBlock))}`,
        blocks_per_file: map.files.map(({ blocks }) => blocks).join(),
        labels: map.volume
          ? `${map.volume.standard.replace('IBM', 'IBM standard')} VOL1=${map.volume.serial}${labels.join('')}`
          : 'unlabelled',
      };
      assert.deepEqual({ ...source, ...found }, source);
    });

    it(`${source.file} survives each format that can hold it`, async () => {
      const { items } = await loadImage(sample(source.file));
      const flagged = items.some(({ error }) => error);
      const eightBit = items.some(({ data }) => data?.some((byte) => byte > 0x7f));
      for (const format of Object.keys(FORMATS)) {
        if ((flagged && format !== 'simh' && format !== 'e11') || (eightBit && format === 'p7b')) {
          assert.throws(() => encodeImage(items, format), /cannot hold/);
        } else assert.deepEqual(onTape(decodeImage(encodeImage(items, format), format)), onTape(items), format);
      }
    });
  }

  it('all pass the check, but the one that stops inside a file', () => {
    const { status, stdout } = withFiles().tape('check', ...sources.map(({ file }) => sample(file)));
    assert.deepEqual([status, stdout.match(/: ok \(/g).length], [1, sources.length - 1]);
    assert.match(stdout, /pe-ibm-sl-vb.tap: 1 breach .*\n.*the image stops inside the file, after 36 of its blocks/);
  });

  it('the data sets from MVS are the blocks between their labels', async () => {
    const blocks = (await loadImage(sample('xmi-sl.aws'))).items.filter(({ data }) => data && data.length !== 80);
    const { at, tape } = withFiles();
    const files = ['1', 'PYTHON.XMI.PDS', '3', '4'].map((file) => {
      tape('extract', sample('xmi-sl-zlib.het'), '--file', file, '--out', file);
      return readFileSync(at(file));
    });
    assert.deepEqual(
      files.map(({ length }) => length),
      [2640, 43_968, 2880, 44_560],
    );
    assert.deepEqual(Buffer.concat(files), Buffer.concat(blocks.map(({ data }) => data)));
  });

  it('the unfinished file gives its 468 records only when asked', () => {
    const { at, tape } = withFiles();
    const extract = (...options) =>
      tape('extract', sample('pe-ibm-sl-vb.tap'), '--file', '1', '--text', '--out', 'out', ...options);
    assert.deepEqual([extract().status, existsSync(at('out'))], [1, false]);
    assert.deepEqual([extract('--partial').status, readFileSync(at('out'), 'utf8').match(/\n/g).length], [1, 468]);
  });
});
