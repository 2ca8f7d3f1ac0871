import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { attribute } from './attribution';

/** Its first requirement has its name. */
const scenario = (id, more = {}) => ({
  id,
  device: '3410',
  requirements: [id],
  level: 'core',
  evidence: 'manual',
  tags: [],
  vouchesFor: [],
  reliesOn: [],
  subjects: [],
  ...more,
});
const voucher = (id, means, more = {}) => scenario(id, { vouchesFor: [means], ...more });

const CHECK = { message: 'wrong', symptom: 'x', stepIndex: 1, role: 'check', earlier: [], answers: [] };
const failed = (...objections) => ({ verdict: 'fail', objections: objections.map((each) => ({ ...CHECK, ...each })) });
const passed = (means = {}) => ({ verdict: 'pass', means });
const trouble = (command, more = {}) => ({ command, troubled: true, ofStatus: true, symptom: 'status 0200', ...more });

/** Each scenario's verdict, with what it accuses or is blocked by. Only the first `selected` are run unasked. */
async function verdicts(trials, { selected = trials.length, onOwnModel = false, catalogue = new Map() } = {}) {
  const raws = new Map(trials);
  const run = async (scenarios) => new Map(scenarios.map((each) => [each, raws.get(each)]));
  const suite = { catalogue, scenarios: [...raws.keys()] };
  const conclusions = await attribute(suite, new Map(trials.slice(0, selected)), run, onOwnModel);
  return [...conclusions.values()].map(({ verdict, broken, blockedBy }) =>
    [verdict, ...(broken ?? blockedBy ?? [])].join(' '),
  );
}
const firstVerdict = async (...trials) => (await verdicts(trials))[0];

describe('what a failure accuses', () => {
  const two = scenario('a', { requirements: ['a', 'b'], subjects: [[], [], ['b']] });
  const spacing = [voucher('space', '37'), passed()];

  it('is the requirement of each step that failed, and no other tag', async () => {
    assert.equal(await firstVerdict([two, failed({})]), 'fail a');
    assert.equal(await firstVerdict([two, failed({ stepIndex: 2 })]), 'fail b');
    assert.equal(await firstVerdict([two, failed({}, { stepIndex: 2 })]), 'fail a b');
  });

  it('is nothing more for what follows from trouble', async () => {
    assert.equal(await firstVerdict([two, failed(trouble('02'), { stepIndex: 2, consequent: true })]), 'fail a');
  });

  it('is the command, where that was only a means', async () => {
    for (const role of ['set-up', 'look'])
      assert.equal(await firstVerdict([two, failed(trouble('37', { role }))], spacing), 'fail space');
    const action = [[two, failed(trouble('37', { role: 'action' }))], spacing];
    assert.equal((await verdicts(action))[0], 'fail a');
    assert.equal((await verdicts(action, { catalogue: new Map([['a', { kind: 'sense' }]]) }))[0], 'fail space');
  });

  it("is the command's essential requirement, if it has several vouchers", async () => {
    const essential = [voucher('essential', '37', { essential: true }), passed()];
    assert.equal(
      await firstVerdict([two, failed(trouble('37', { role: 'set-up' }))], spacing, essential),
      'fail essential',
    );
  });

  it('is nothing if a precondition failed', async () => {
    assert.equal(await firstVerdict([two, failed({ role: 'set-up' })]), 'untested');
  });

  it('is our host software only on our own model', async () => {
    const trials = [[scenario('host', { level: 'host' }), failed({})]];
    assert.deepEqual(await verdicts(trials), ['untested']);
    assert.deepEqual(await verdicts(trials, { onOwnModel: true }), ['fail host']);
  });
});

describe('a failed voucher', () => {
  const a = scenario('a');
  const noMotion = [voucher('space', '37'), failed({ command: '37' })];

  it('with a wrong effect blocks failures after its command, and passes that were set up with it', async () => {
    assert.equal(await firstVerdict([a, failed({ earlier: ['37'] })], noMotion), 'untested space');
    assert.equal(await firstVerdict([a, passed({ setUp: ['37'] })], noMotion), 'untested space');
    assert.equal(await firstVerdict([a, failed(trouble('37'))], noMotion), 'fail a');
  });

  it('does not excuse a check that failed before its command was issued', async () => {
    assert.equal(await firstVerdict([a, failed({}, { earlier: ['37'] })], noMotion), 'fail a');
  });

  it('with wrong status blocks only failures that met the same status', async () => {
    const rejected = [voucher('space', '37'), failed(trouble('37'))];
    const after = (status) => [a, failed({ earlier: ['37'], answers: [`37: status ${status}`] })];
    assert.equal(await firstVerdict(after('0200'), rejected), 'untested space');
    assert.equal(await firstVerdict(after('0C00'), rejected), 'fail a');
    assert.equal(await firstVerdict([a, passed({ setUp: ['37'] })], rejected), 'pass');
  });

  it('for a sense field blocks only the same wrong value', async () => {
    const bit = (value) => failed({ field: '3.5', symptom: `sense 3.5 = ${value}` });
    assert.equal(await firstVerdict([a, bit(0)], [voucher('bit', '3.5'), bit(0)]), 'untested bit');
    assert.equal(await firstVerdict([a, bit(1)], [voucher('bit', '3.5'), bit(0)]), 'fail a');
  });

  it('for named behaviour blocks what relies on it, but not a step that got it', async () => {
    const late = [voucher('early', 'early-channel-end'), failed({})];
    const named = { named: ['early-channel-end'] };
    assert.equal(await firstVerdict([scenario('a', { reliesOn: named.named }), passed()], late), 'untested early');
    assert.equal(await firstVerdict([a, { verdict: 'untested', means: named }], late), 'untested early');
    assert.equal(await firstVerdict([a, passed(named)], late), 'pass');
  });

  it('for the length of the sense data does not excuse a byte that was sent', async () => {
    const [short, means] = [[voucher('length', 'sense-length'), failed({})], { lacked: ['sense-length'] }];
    assert.equal(await firstVerdict([a, { verdict: 'untested', means }], short), 'untested length');
    assert.equal(await firstVerdict([a, { ...failed({}), means }], short), 'fail a');
  });

  it('that is advice or Media costs no Core scenario its pass', async () => {
    for (const kind of [{ evidence: 'inferred' }, { level: 'media', tags: ['@media'] }])
      assert.equal(
        await firstVerdict([a, passed({ setUp: ['17'] })], [voucher('gap', '17', kind), failed({})]),
        'pass',
      );
  });

  it('is run though it was not selected, and hands on what blocks it', async () => {
    const trials = [
      [a, failed({ earlier: ['37'] })],
      [voucher('space', '37'), failed({ earlier: ['02'] })],
      [voucher('read', '02'), failed({})],
    ];
    assert.deepEqual(await verdicts(trials), ['untested read', 'untested read', 'fail read']);
    assert.deepEqual(await verdicts(trials, { selected: 1 }), ['untested read']);
  });

  it('is not excused by a voucher that it would excuse', async () => {
    const trials = [
      [voucher('write', '01'), failed({ earlier: ['02'] })],
      [voucher('read', '02'), failed({ earlier: ['01'] })],
    ];
    assert.deepEqual(await verdicts(trials), ['fail write', 'fail read']);
  });
});
