// Whole test tapes on Hercules. They are made and judged in this one process, which reads the suite's steps only once.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it, mock } from 'node:test';
import { needs, readJson, ROOT, scratch, tapecert } from './support/tapecert';
import { ARCHITECTURES, ipl, optionsForHercules } from './support/test-tape';

const built = (module) => import(path.join(ROOT, 'dist', `${module}.js`));

async function judge(log, selection = { tags: '@core or @plain' }, warn = assert.fail) {
  const [{ examine }, { RecordedTarget }] = await Promise.all(
    ['runner/examine', 'targets/recorded/recorded-target'].map(built),
  );
  const { results } = await examine(new RecordedTarget(log, warn), { origin: { spec: 'recorded' }, ...selection });
  return results;
}

const idsOf = (scenarios) => scenarios.map(({ id }) => id);
const JOINED = 'ESA/390 may join channel end and device end in one interruption';
let wholeLog;

for (const device of ['3410', '3420', '3480'])
  describe(`the test tape of a ${device}`, needs('hercules'), () => {
    const baseline = readJson(ROOT, 'reports', 'snapshots', `hercules-3.13-${device}.json`);
    const [failing, blocked] = [baseline.failures, baseline.blocked].map((entries) => new Set(idsOf(entries)));
    const shelf = scratch();

    it('has all of Essential on it, given the further units', async () => {
      const { writeTestTape } = await built('cli/test-tape/test-tape');
      const printing = mock.method(console, 'log', () => {});
      await writeTestTape({ ...optionsForHercules(device), out: path.join(shelf, 't.aws') });
      printing.mock.restore();
      assert.match(printing.mock.calls[0].arguments[0], /^Essential: all \d+ deciding scenarios are on the tape/m);
    });

    for (const architecture of ARCHITECTURES)
      it(`has the adapter's verdicts on ${architecture}, and judges all of Essential that can be shown`, async () => {
        const folder = path.join(shelf, architecture.replace('/', ''));
        cpSync(path.join(shelf, 't-tapes'), folder, { recursive: true });
        assert.equal(await ipl(folder, architecture), '000000');
        wholeLog ??= path.join(folder, 'log.aws');
        const { scenarios } = await judge(path.join(folder, 'log.aws'));

        const verdictDue = ({ id }) => (failing.has(id) ? 'fail' : 'pass');
        const judged = scenarios.filter(({ id, verdict }) => ['pass', 'fail'].includes(verdict) && !blocked.has(id));
        assert.ok(judged.length > 300, `only ${judged.length} were judged`);
        assert.deepEqual(idsOf(judged.filter((scenario) => scenario.verdict !== verdictDue(scenario))), []);

        const unjudged = scenarios
          .filter(
            ({ id, verdict, essential }) =>
              verdict === 'error' || (essential && verdict === 'untested' && !blocked.has(id)),
          )
          .filter(({ problem }) => architecture === 'S/370' || problem.message !== JOINED);
        assert.deepEqual(
          unjudged.map(({ id, problem }) => `${id}: ${problem.message}`),
          [],
        );
      });
  });

describe('a log that is cut short', needs('hercules'), () => {
  it('gives the verdicts that it reached, and says where it stopped', async () => {
    const cut = path.join(scratch(), 'cut.aws');
    writeFileSync(cut, readFileSync(wholeLog).subarray(0, 2_000_000));
    const [early, late] = ['3410.read.block', '3410.write.block/sequence-triples'];
    const warnings = [];
    const { scenarios } = await judge(cut, { tags: `@${early} or @case:sequence-triples` }, (text) =>
      warnings.push(text),
    );
    assert.match(warnings.join(), /^the log stops at scenario 3410\S+; what it did not reach is untested$/);
    assert.ok(scenarios.some(({ verdict }) => verdict === 'pass'));
    const { verdict, problem } = scenarios.find(({ id }) => id === late);
    assert.equal(verdict, 'untested');
    assert.match(problem.message, /^the log stops at scenario/);
  });
});

describe('the commands', () => {
  const refusal = (...args) => {
    const { status, stderr } = tapecert(args, { cwd: scratch() });
    assert.equal(status, 2, stderr);
    return stderr;
  };

  it('exit with 2 for what is no log', () => {
    assert.match(refusal('run', '--target', `recorded:${path.join(ROOT, 'LICENSE')}`), /cannot judge .*LICENSE: /);
  });

  it('refuse a unit with two purposes', () => {
    const stderr = refusal('test-tape', '--device', '3410', '--out', 't.aws', '--spare', '183-18F', '--empty', '184');
    assert.match(stderr, /unit 184 is named for two purposes/);
  });
});
