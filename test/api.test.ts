import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import * as api from 'tapecert';
import { complaint } from '../schemas/validate';
import { MARK, NO_MARK } from './support/flawed';
import { ROOT, scratch } from './support/tapecert';

const VALUES = [
  'ImageDamage',
  'NotApplicable',
  'ReferenceTarget',
  'Unsupported',
  'certify',
  'decodeFrames',
  'decodeImage',
  'encodeFrames',
  'streamImage',
];
const TYPES = ['CertifyOptions', 'ImageItem', 'Recording', 'RequestOf', 'ResultOf', 'Results', 'TapeRecord', 'Target'];

describe('the exports', () => {
  const read = (...parts) => readFileSync(path.join(ROOT, ...parts), 'utf8');

  it('are these and no others', () => {
    assert.deepEqual(Object.keys(api).sort(), VALUES);
    const statements = read('dist', 'api', 'index.d.ts').match(/^export .*/gm);
    const declared = statements.flatMap((line) => /\{(.*)\}/.exec(line)[1].replaceAll('type ', '').match(/\w+/g));
    assert.deepEqual(declared.sort(), [...VALUES, ...TYPES].sort());
  });

  it('are each documented', () => {
    const page = read('docs', 'api.md');
    assert.deepEqual(
      [...VALUES, ...TYPES].filter((name) => !page.includes(`\`${name}\``)),
      [],
    );
  });
});

describe('the codecs', () => {
  const NRZI = { tracks: 9, density: 800 };
  const recordings = [
    { tracks: 7, density: 556, converter: true },
    NRZI,
    { tracks: 9, density: 1600 },
    { tracks: 9, density: 6250 },
  ];
  const data = Uint8Array.from({ length: 30 }, (_, index) => index * 7);

  it('give back a block and a tape mark in every code', () => {
    for (const recording of recordings)
      for (const record of [{ data }, { tapeMark: true }])
        assert.deepEqual(api.decodeFrames(api.encodeFrames(record, recording), recording).record, record);
  });

  it('find a wrong bit', () => {
    const frames = api.encodeFrames({ data }, NRZI);
    assert.equal(api.decodeFrames(frames, NRZI, 'backward').findings.lrc, false);
    frames[3] ^= 0x10;
    assert.equal(api.decodeFrames(frames, NRZI, 'backward').findings.lrc, true);
  });
});

describe('certify', () => {
  const scenarios = [MARK, NO_MARK];

  /** The model, but for what it answers to Write Tape Mark. */
  function emulator(flaw) {
    const model = new api.ReferenceTarget();
    return {
      closed: false,
      greet: async () => ({ protocol: 1, name: 'Mine', version: '1', devices: ['3410'], capabilities: [] }),
      configure: (request) => model.configure(request),
      mount: (request) => model.mount(request),
      async start(request) {
        const outcome = await model.start(request);
        for (const { data } of request.program) data?.fill(0);
        return request.program.some(({ command }) => command === 0x1f) ? flaw(outcome) : outcome;
      },
      async close() {
        this.closed = true;
      },
    };
  }
  const throwing = (error) => () => Promise.reject(error);
  const FLAWS = [
    ['pass', (outcome) => outcome],
    ['fail', (outcome) => ({ ...outcome, conditionCode: 3 })],
    ['untested', throwing(new api.Unsupported('no'))],
    ['untested', throwing(new api.NotApplicable('no'))],
    ['error', throwing(new Error('crashed'))],
    ['error', (outcome) => ({ ...outcome, csws: [{}] })],
    ['error', (outcome) => ({ ...outcome, storage: [] })],
    ['error', () => new Promise(() => {})],
  ];

  it('gives each of several targets its own verdicts, though they overwrite the bytes that they are given', async () => {
    const runs = FLAWS.map(([, flaw]) => api.certify(emulator(flaw), { scenarios, timeoutSeconds: 0.2 }));
    assert.deepEqual(
      (await Promise.all(runs)).map((results) => results.scenarios.map(({ verdict }) => verdict)),
      FLAWS.map(([verdict]) => [verdict, 'pass']),
    );
  });

  it('waits as long as it takes if the time limit is Infinity', async () => {
    const slow = emulator((outcome) => new Promise((resolve) => setTimeout(resolve, 20, outcome)));
    assert.equal((await api.certify(slow, { scenarios, timeoutSeconds: Infinity })).summary.pass, scenarios.length);
  });

  it('writes the reports, and closes the target', async () => {
    const [target, out] = [emulator(FLAWS[1][1]), scratch()];
    const results = await api.certify(target, { scenarios, out });
    assert.equal(complaint(results, 'results'), undefined);
    assert.ok(readdirSync(out).includes('index.html'));
    assert.ok(target.closed);
  });

  it('rejects a run of nothing', async () => {
    await assert.rejects(api.certify(emulator(), { devices: ['3480'] }), /Mine has no 3480/);
    await assert.rejects(api.certify(emulator(), { scenarios: [] }), /nothing to run/);
  });
});
