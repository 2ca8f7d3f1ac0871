import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { modelWith } from './strength/wrapper';
import { conclusionOf } from './support/own-scenario';

const MOUNTED = 'Given a 3410 with a reel holding A, B';
const READ = `${MOUNTED}\nWhen the host issues Read Forward (02)`;
const NORMAL = 'Then the command ends normally';

function refuses(tags: string, cases: [steps: string, message: RegExp][]) {
  for (const [steps, message] of cases) {
    it(steps.replace(`${MOUNTED}\n`, '').trim().replaceAll('\n', '; '), async () => {
      const { verdict, problem } = await conclusionOf(tags, steps);
      assert.match(`${verdict}: ${problem?.message}`, /^error: /);
      assert.match(problem.message, message);
    });
  }
}

describe('a scenario that checks nothing is refused', () => {
  refuses('@3410', [
    [READ, /checks nothing/],
    [`${READ}\nThen unit check may be presented`, /checks nothing/],
    [`${READ}\nThen the host issues Rewind (07)`, /checks nothing/],
    [`${MOUNTED}\nAnd sense bit 1.4 (load point) is on`, /checks nothing/],
    [`${MOUNTED}\nWhen the host issues Command (FF)`, /checks nothing/],
  ]);

  it('but a check counts under When and *', async () => {
    for (const keyword of ['And', '*'])
      assert.equal((await conclusionOf('@3410', `${READ}\n${keyword} the data read is block A`)).verdict, 'pass');
  });
});

describe('a step about something that is not there is refused', () => {
  refuses('@3410', [
    [`${READ}\nThen device end is not presented on path H for unit 9`, /no path H, only A/],
    [`${READ}\nThen device end is not presented for unit 9`, /no unit 9, only 0/],
    [`${READ}\nThen the area of CCW 9 is untouched`, /no CCW 9, only 1/],
    [`${READ}\nThen the area of CCW 0 is untouched`, /no CCW 0/],
    [`${READ}\nThen the program ends at CCW 2`, /no CCW 2/],
    [`${READ}\nThen the data read has X'00' at byte 500`, /no byte 500/],
    [`${READ}\nThen the data read is bytes 1 to 81 of block A`, /no bytes 1 to 81/],
    [`${READ}\nThen the next records are blocks 5 to 1`, /names no block/],
    [`${READ}\nThen the condition code is 0 or 4`, /0, 1, 2 or 3/],
    [`${MOUNTED}\nWhen path B issues Rewind (07)\n${NORMAL}`, /no path B/],
    [`${MOUNTED}\nAnd a blank reel is mounted on unit 3\n${NORMAL}`, /no unit 3/],
    [`When the host issues Rewind (07)\n${NORMAL}`, /has set up a subsystem/],
  ]);
});

describe('a check that holds whatever the device does is refused', () => {
  refuses('@3410', [
    [`${READ}\nThen fewer than 5,000 bytes are transferred`, /room for only 100 bytes/],
    [`${READ}\nThen sense byte 2 (track in error) is not X'1FF'`, /does not fit/],
    [`${READ}\nThen the data read has X'EE' at byte 90`, /would not show/],
    [`${MOUNTED}\nThen 0 bytes are transferred`, /no channel program/],
    [`${MOUNTED}\nWhen the host issues Write (01) 0 times\n${NORMAL}`, /0 times/],
    [`${MOUNTED}\nWhen the host issues Rewind (07)\nThen the area of CCW 1 is untouched`, /no input command/],
  ]);
  refuses('@3410 @sequencing @operator', [
    [`${MOUNTED}\nWhen a system reset occurs\nThen no status is presented`, /takes no interruptions/],
    [`${MOUNTED}\nWhen the operator presses RESET\nThen attention is not presented`, /takes no interruptions/],
    [
      `${MOUNTED}\nWhen the host waits with interruptions masked\nThen no status is presented`,
      /takes no interruptions/,
    ],
  ]);
  refuses('@3480 @multipath', [
    [
      'Given a 3480 with a blank cartridge\nWhen the host issues Rewind (07)\nThen device end is not presented on path B',
      /only the status of path A/,
    ],
  ]);
  refuses('@3410 @host', [
    [`${READ}\nThen the console shows nothing`, /no program has been run/],
    [`${MOUNTED}\nWhen a job runs Rewind (07)\nThen Backspace Blok is issued 0 times`, /nearest is Backspace Block/],
  ]);
  refuses('@system3 @host', [
    ['Given a System/3\nAnd // FILE NONSENSE\nThen the system does not halt', /statements read/],
    ['Given a System/3\nThen no record is read', /has run a job/],
    ['Given a System/3\nAnd T1 has a blank reel\nThen T1 begins with nothing', /names no record/],
  ]);
});

describe('on the model, a fault must strike unless the scenario says otherwise', () => {
  const withFault = (fault, command, last = '') =>
    `${MOUNTED}\nAnd ${fault}\nWhen the host issues ${command}\nThen unit check may be presented\nAnd attention is not presented\n${last}`;
  const [STALLED, DAMAGED] = ['the subsystem suffers a stalled capstan', 'the tape is damaged over block B'];
  const [IDLE, MOVING] = ['No-Operation (03)', 'Read Forward (02)'];
  const verdictOf = async (steps, target?) => (await conclusionOf('@3410 @faults', steps, target)).verdict;

  refuses('@3410 @faults', [
    [withFault(STALLED, IDLE), /never struck/],
    [withFault(DAMAGED, MOVING), /never struck/],
    [withFault(`${STALLED}, after 1 good try`, MOVING), /never struck/],
    [withFault(STALLED, IDLE, 'And unit check is presented'), /never struck/],
    [withFault(STALLED, MOVING, 'And the fault does not strike'), /struck, though/],
    [withFault(`${STALLED}\nAnd ${DAMAGED}`, IDLE, 'And the fault does not strike'), /never struck/],
  ]);

  it('it passes if the fault struck, or was not meant to', async () => {
    assert.equal(await verdictOf(withFault(STALLED, MOVING)), 'pass');
    assert.equal(await verdictOf(withFault(DAMAGED, `${MOVING} 2 times`)), 'pass');
    assert.equal(await verdictOf(withFault(STALLED, IDLE, 'And the fault does not strike')), 'pass');
    for (const command of [IDLE, MOVING])
      assert.equal(await verdictOf(withFault(STALLED, command, 'And the fault need not strike')), 'pass');
  });

  it('another target is not asked', async () => {
    const another = modelWith(() => ({}));
    assert.equal(await verdictOf(withFault(STALLED, IDLE), another), 'pass');
  });
});

describe('a slip is answered with what was meant', () => {
  refuses('@3410', [
    [`${READ}\nThen sense bit 1.4 (loadpoint) is off`, /1\.4 is "load point"/],
    [`${READ}\nThen sense bit 1.5 (load point) is off`, /"load point" is 1\.4/],
    [`${READ}\nThen unit chek is not presented`, /nearest is "unit check"/],
    [`${READ}\nThen the residue count is 20`, /steps are "the residual count is \{int\}"/],
    [`${READ}\nThen the command ends normaly`, /steps are "the command\/program ends normally"/],
    [`${READ}\nThen sense bit 1.4 is on`, /steps are "sense \(bit/],
    [`${READ}\nThen unit check is shown`, /the step is undefined/],
    [`${MOUNTED}\nWhen the host isues Read Forward (02)\n${NORMAL}`, /"\{host\}\( has\) issues\/issued \{program\}/],
  ]);
});
