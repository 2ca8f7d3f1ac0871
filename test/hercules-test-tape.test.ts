// Whole test tapes on Hercules. They are made and judged in this one process, which reads the suite's steps only once.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it, mock } from 'node:test';
import { needs, readJson, ROOT, scratch, tapecert } from './support/tapecert';
import { ARCHITECTURES, holding, ipl, LABEL, optionsForHercules } from './support/test-tape';

const built = (module) => import(path.join(ROOT, 'dist', `${module}.js`));

async function judge(log, selection = { tags: '@core or @plain' }, warn = assert.fail) {
  const [{ examine }, { RecordedTarget }] = await Promise.all(
    ['runner/examine', 'targets/recorded/recorded-target'].map(built),
  );
  const { results } = await examine(new RecordedTarget(log, warn), { origin: { spec: 'recorded' }, ...selection });
  return results;
}

/** Writes a test tape, and returns what the command prints, with a way to load it on fresh copies of its tapes. */
async function make(device, selection = {}) {
  const { writeTestTape } = await built('cli/test-tape/test-tape');
  const shelf = scratch();
  const printing = mock.method(console, 'log', () => {});
  await writeTestTape({ ...optionsForHercules(device), ...selection, out: path.join(shelf, 't.aws') });
  printing.mock.restore();
  let copies = 0;
  const load = async (architecture, meddle = undefined) => {
    const folder = path.join(shelf, `copy-${++copies}`);
    cpSync(path.join(shelf, 't-tapes'), folder, { recursive: true });
    meddle?.(folder);
    return { code: await ipl(folder, architecture), folder, log: path.join(folder, 'log.aws') };
  };
  return { printed: printing.mock.calls[0].arguments[0], load };
}

async function verdictsOf(loading, selection = undefined) {
  const { code, log } = await loading;
  assert.equal(code, '000000');
  return (await judge(log, selection)).scenarios;
}

const baselineOf = (device) => readJson(ROOT, 'reports', 'snapshots', `hercules-3.13-${device}.json`);
const idsOf = (scenarios) => scenarios.map(({ id }) => id);
const isJudged = ({ verdict }) => verdict === 'pass' || verdict === 'fail';
const told = (scenarios) => scenarios.map(({ id, verdict, problem }) => `${id}: ${verdict}: ${problem?.message}`);
const DEVICES = ['3410', '3420', '3480'];
/** Why a scenario may have no verdict on ESA/390 alone. */
const OF_ESA = /^ESA\/390 may join channel end and device end|so ESA\/390 never offered the command/;

describe('whole test tapes', needs('hercules'), () => {
  const tapes = {};
  // A load mostly waits for the changer, so all six run side by side, while the next tape is made.
  before(async () => {
    for (const device of DEVICES) {
      const { printed, load } = await make(device);
      const [s370, esa] = ARCHITECTURES.map((architecture) => load(architecture));
      for (const loading of [s370, esa]) loading.catch(() => {});
      tapes[device] = { printed, s370, esa };
    }
  });

  for (const device of DEVICES)
    describe(`of a ${device}`, () => {
      const { failures, blocked } = baselineOf(device);
      const [failing, blockedIds] = [new Set(idsOf(failures)), new Set(idsOf(blocked))];
      let judging;
      const onS370 = () => (judging ??= verdictsOf(tapes[device].s370));

      it("have the adapter's verdicts on System/370", async () => {
        const judged = (await onS370()).filter(isJudged);
        assert.ok(judged.length > 300, `only ${judged.length} were judged`);
        const verdictDue = ({ id }) => (failing.has(id) ? 'fail' : blockedIds.has(id) ? 'untested' : 'pass');
        assert.deepEqual(told(judged.filter((scenario) => scenario.verdict !== verdictDue(scenario))), []);
      });

      it('judge all of Essential there, but for what a fault of Hercules keeps from the adapter too', async () => {
        assert.match(tapes[device].printed, /^Essential: all \d+ deciding scenarios are on the tape/m);
        const unjudged = (await onS370()).filter(({ id, verdict, essential, blockedBy }) => {
          if (verdict === 'not-applicable') return failing.has(id);
          return verdict === 'error' || (essential && verdict === 'untested' && !(blockedBy && blockedIds.has(id)));
        });
        assert.deepEqual(told(unjudged), []);
      });

      it('differ on ESA/390 only by a verdict that it cannot give, and says why', async () => {
        const conclusionOf = ({ verdict, broken }) => `${verdict} ${broken ?? ''}`;
        const due = new Map((await onS370()).map((scenario) => [scenario.id, conclusionOf(scenario)]));
        const differing = (await verdictsOf(tapes[device].esa)).filter(
          (each) => conclusionOf(each) !== due.get(each.id),
        );
        const explained = ({ verdict, problem }) => verdict === 'untested' && OF_ESA.test(problem.message);
        assert.deepEqual(told(differing.filter((scenario) => !explained(scenario))), []);
      });
    });

  it('give the verdicts that they reached if the log is cut short, and say where it stopped', async () => {
    const cut = path.join(scratch(), 'cut.aws');
    writeFileSync(cut, readFileSync((await tapes['3410'].s370).log).subarray(0, 2_000_000));
    const ids = ['3410.read.block', '3410.write.block/sequence-triples'];
    const warnings = [];
    const { scenarios } = await judge(cut, { ids }, (text) => warnings.push(text));
    assert.match(warnings.join(), /^the log stops at scenario 3410\S+; what it did not reach is untested$/);
    const [early, late] = ids.map((id) => told(scenarios).find((line) => line.startsWith(id)));
    assert.match(early, /: pass/);
    assert.match(late, /: untested: the log stops at scenario/);
  });
});

describe('wrong mounts', needs('hercules'), () => {
  const CAUSES = {
    '3420:stc.read.block/first': /the tape on unit 2\w\w did not read back/,
    '3420:stc.sense1.file-protected/on': /the tape on unit 1A\w is not file-protected/,
    '3420:stc.sense0.reject-protected/write-01': /the tape on unit 183 is not file-protected/,
    '3420:stc.load.at-load-point/read-forward-02': /the tape on unit 183 did not read back/,
    '3420:stc.unit-exception.tape-indicate/crossing': /the tape on unit 1D0 is not short/,
    '3420:stc.unit-exception.tape-indicate/sequence-marker': /the tape on unit 1D0 is not short/,
  };
  const ids = Object.keys(CAUSES);
  const rewrite = (folder, file, edit) =>
    writeFileSync(path.join(folder, file), edit(readFileSync(path.join(folder, file), 'latin1')), 'latin1');
  const changersTapes = (folder) => readFileSync(path.join(folder, 'changer.txt'), 'utf8').trim().split('\n');
  let tape;
  before(async () => (tape = await make('3420', { scenario: ids })));

  it('are named, and accuse nothing', async () => {
    const loading = tape.load('S/370', (folder) => {
      rewrite(folder, 'hercules.cnf', (text) => text.replaceAll(/(1A\w\.aws) ro$| maxsize=.*/gm, '$1'));
      rewrite(folder, 'changer.txt', (text) => text.replaceAll(' ro', ''));
      const spares = readFileSync(path.join(folder, 'hercules.cnf'), 'utf8').match(/2\w\w\.aws/g);
      for (const file of [...spares, changersTapes(folder).at(-1)])
        writeFileSync(path.join(folder, file), holding(Buffer.alloc(80, 1)));
    });
    const scenarios = await verdictsOf(loading);
    for (const [id, cause] of Object.entries(CAUSES)) {
      const { verdict, problem } = scenarios.find((scenario) => scenario.id === id);
      assert.equal(verdict, 'untested', id);
      assert.match(problem.message, cause, id);
    }
    const failing = new Set(idsOf(baselineOf('3420').failures));
    assert.deepEqual(told(scenarios.filter(({ id, verdict }) => verdict === 'fail' && !failing.has(id))), []);
  });

  it("stop the program if one of the changer's later tapes has a label, which is kept", async () => {
    let file;
    const { code, folder } = await tape.load('ESA/390', (folder) => {
      file = changersTapes(folder)
        .find((line) => line.endsWith(' ro'))
        .split(' ')[0];
      rewrite(folder, 'changer.txt', (text) => text.replaceAll(' ro', ''));
      writeFileSync(path.join(folder, file), holding(LABEL));
    });
    assert.equal(code, '030183');
    assert.deepEqual(readFileSync(path.join(folder, file)), holding(LABEL));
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
