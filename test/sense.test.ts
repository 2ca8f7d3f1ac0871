import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import Ajv from 'ajv';
import { loadSuite } from '../suite/suite';
import { evidenceOn } from '../suite/catalogue';
import { DEVICES } from '../suite/devices';
import { senseSchema } from '../suite/sense-schema';
import { flawed, only } from './support/flawed';
import { readJson, ROOT, run, scratch, tapecert } from './support/tapecert';

const [GOOD, BAD] = ['80 4A 03 04 00 40 02 00 00', '80 4A 03 04 00 00 02 00 00'];
const sense = (args, options) => tapecert(['sense', ...args], options);

describe('tapecert sense', () => {
  it('explains a dump alike from arguments, a file and standard input', () => {
    const file = path.join(scratch(), 'dump.txt');
    writeFileSync(file, Buffer.from(`\ufeff${GOOD}\r\n`, 'utf16le'));
    const { status, stdout } = sense(GOOD.split(' '));
    assert.equal(status, 0);
    assert.match(stdout, /Device 3410[^]*0\.0 +command reject[^]*1\.6 +file protected[^]*Action XIII/);
    assert.deepEqual([sense([file]).stdout, sense(['-'], { input: GOOD }).stdout], [stdout, stdout]);
  });

  it('prints JSON that the schema alone judges as the exit status does', () => {
    const validate = new Ajv({ strict: false }).compile(readJson(ROOT, 'schemas', 'sense', '3410.schema.json'));
    const outcomes = [GOOD, BAD].map((dump) => sense(['--json', dump]));
    assert.deepEqual(
      outcomes.map(({ status, stdout }) => [status, validate(JSON.parse(stdout))]),
      [
        [0, true],
        [1, false],
      ],
    );
  });

  it('names the candidates for a short dump, and says that it is short', () => {
    const { status, stdout } = sense(['8048']);
    assert.equal(status, 0);
    assert.match(stdout, /Candidates: 3410, .*3480[^]*short: 2 of the 3410's 9 bytes/);
  });

  it('says why it cannot read its argument, as text', () => {
    const { status, stderr } = sense(['dump\u001b.txt']);
    assert.equal(status, 2);
    assert.match(stderr, /neither a file nor a dump: "dump\\u001b.txt" is not hexadecimal/);
  });
});

it('titles every sense rule with a requirement that holds for its device', () => {
  const { catalogue } = loadSuite();
  const orphans = DEVICES.flatMap(({ hardware, senseSchemas }) =>
    senseSchemas
      .flatMap((name) => senseSchema(name).allOf)
      .filter(({ title }) => !catalogue.has(title) || !evidenceOn(hardware, catalogue.get(title)))
      .map(({ title }) => `${hardware}: ${title}`),
  );
  assert.deepEqual(orphans, []);
});

it("reports an emulator's bad dump under its rule, and tapecert diff shows it", () => {
  const flawedRun = run(...flawed('old-subsystem'), ...only('3410.sense1.ready'));
  assert.deepEqual([flawedRun.status, flawedRun.verdicts], [1, { '3410.sense1.ready': 'pass' }]);
  assert.match(flawedRun.stdout, /3410.sense5.new-subsystem[^]*FINDING Bit 5.0 is off and bit 5.1 is on/);

  const before = path.join(scratch(), 'before.json');
  writeFileSync(before, JSON.stringify({ ...flawedRun.results, findings: [] }));
  const [worse, better] = [tapecert(['diff', before, flawedRun.out]), tapecert(['diff', flawedRun.out, before])];
  assert.match(worse.stdout, /Regressions[^]*dumps:3410:3410.sense5.new-subsystem: pass -> fail/);
  assert.deepEqual([worse.status, better.status], [1, 0]);

  const { status, stderr } = tapecert(['diff', before, path.join(flawedRun.out, 'coverage.json')]);
  assert.equal(status, 2);
  assert.match(stderr, /coverage.json is not the results of a run/);
});
