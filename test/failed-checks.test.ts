import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { UnitStatus } from '../model/channel/status';
import { misreading, misreporting, modelWith, READ, sending, SENSE, type Wrapper } from './strength/wrapper';
import { conclusionOf } from './support/own-scenario';

const [FIRST, SECOND] = ['3410.write.gap', '3410.sense1.load-point'];

function afterRead(checks: string, ...flaws: Wrapper[]) {
  const steps = `Given a 3410 with a reel holding A, B\nWhen the host issues Read Forward (02)\n${checks}`;
  return conclusionOf(`@3410 @${FIRST} @${SECOND}`, steps, modelWith(...flaws));
}

const garbled = (change) => sending(READ, change);
const atLoadPoint = sending(SENSE, (sense) => (sense[1] |= 0x08));
const shortSense = misreporting(SENSE, () => ({ residual: 39 }));
const rejected = misreading(({ command }) => command === READ && { command: 0xff });
const answering =
  (conditionCode): Wrapper =>
  () => ({
    start: async ({ program }) => ({ conditionCode, csws: [], storage: program.map(({ data }) => ({ data })) }),
  });

describe('after a failed check', () => {
  const BOTH = `Then the data read is block A\n# @${SECOND}\nAnd sense bit 1.4 (load point) is off`;
  const reversed = garbled((data) => data.reverse());

  it('the later checks of the same action are made, and each accuses its own requirement', async () => {
    assert.deepEqual((await afterRead(BOTH, reversed)).broken, [FIRST]);
    assert.deepEqual((await afterRead(BOTH, atLoadPoint)).broken, [SECOND]);
    assert.deepEqual((await afterRead(BOTH, reversed, atLoadPoint)).broken, [FIRST, SECOND]);
  });

  it('no further action is taken, under whichever keyword', async () => {
    for (const keyword of ['When', 'And']) {
      const { unfinished, trace } = await afterRead(`${BOTH}\n${keyword} the host issues Rewind (07)`, reversed);
      assert.ok(unfinished);
      assert.ok(!trace.some(({ step }) => step.includes('Rewind')));
    }
  });

  it('trouble that a later step mentions is still no failure', async () => {
    const checked = misreporting(READ, ({ unitStatus }) => ({ unitStatus: unitStatus | UnitStatus.unitCheck }));
    const { objections } = await afterRead('Then the data read is block B\nAnd unit check may be presented', checked);
    assert.deepEqual(
      objections.map(({ symptom }) => symptom),
      ['data A'],
    );
  });
});

describe('a check that cannot be made', () => {
  const checks = 'Then sense bit 1.4 (load point) is off\nAnd the data read is block A';

  it('leaves the scenario untested', async () => {
    assert.equal((await afterRead(checks, shortSense)).verdict, 'untested');
  });

  it('hides no later check that fails', async () => {
    const zeros = garbled((data) => data.fill(0));
    assert.deepEqual((await afterRead(checks, shortSense, zeros)).broken, [FIRST]);
  });
});

describe('a failure says what happened', () => {
  const CHECKS = [
    'busy is presented',
    'busy is not presented',
    'the command ends normally',
    'the condition code is 1',
    'the data read is block A',
    'the residual count is 20',
    '80 bytes are transferred',
  ];
  for (const [code, meaning] of [
    [2, 'the channel or subchannel is busy'],
    [3, 'the device is not operational'],
  ]) {
    it(`with condition code ${code}, whatever was checked`, async () => {
      for (const check of CHECKS) {
        const { objections } = await afterRead(`Then ${check}`, answering(code));
        assert.deepEqual(
          objections.map(({ message, symptom }) => [message, symptom]),
          [[`Read Forward (02) got condition code ${code}: ${meaning}`, `cc ${code}`]],
        );
      }
    });
  }

  it('with a rejected command, whose missing data accuses nothing', async () => {
    const { objections } = await afterRead(`# @${SECOND}\nThen the data read is block A`, rejected);
    assert.deepEqual(
      objections.map(({ message, broken }) => [message, broken]),
      [
        ['Read Forward (02) was refused with unit check', [FIRST]],
        ['Read Forward (02) stored no data', []],
      ],
    );
  });
});

describe('the symptom of wrong data', () => {
  const symptomOf = async (change) =>
    (await afterRead('Then the data read is block A', garbled(change))).objections[0].symptom;

  it('tells different flaws apart', async () => {
    assert.equal(await symptomOf((data) => data.reverse()), 'data A reversed');
    assert.equal(await symptomOf((data) => (data[60] ^= 1)), 'data 80 bytes, wrong at 60');
  });

  it('is the same whatever a stale buffer held', async () => {
    assert.equal(await symptomOf((data) => data.fill(1)), await symptomOf((data) => data.fill(2)));
  });
});
