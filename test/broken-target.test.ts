import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { flawed, MARK, NO_MARK, only } from './support/flawed';
import { everyOther, run } from './support/tapecert';

/** In seconds. The limit that ends a hung target also applies to its greeting, and Windows starts programs slowly. */
const TIME_TO_START = process.platform === 'win32' ? '20' : '4';

describe('a target that goes wrong in one scenario', () => {
  for (const [flaw, cause, ...options] of [
    ['exits', /exited with status 3[^]*segmentation fault in \\u001b\[31mtape.c/],
    ['hangs', /gave no answer to "start" within \d+ s/, '--timeout', TIME_TO_START],
    ['floods', /flooded its output/],
    ['floods-stderr', /flooded its output/],
    ['babbles', /not JSON[^]*Writing a tape mark/],
    ['wrong-id', /answered request \d+ with the id \d+/],
    ['wrong-status', /csws\/0\/unitStatus must be <= 255/],
    ['no-storage', /a whole storage area for each CCW/],
  ]) {
    it(`gives an error when it ${flaw}, and is restarted for the next`, everyOther(), () => {
      const { status, stdout, verdicts } = run(...flawed(flaw), ...only(MARK, NO_MARK), ...options);
      assert.deepEqual(verdicts, { [MARK]: 'error', [NO_MARK]: 'pass' });
      assert.match(stdout, cause);
      assert.equal(status, 2);
    });
  }
});

describe('what a target cannot do', () => {
  it('is untested when it says so', () => {
    const { status, verdicts } = run(...flawed('unsupported'), ...only(MARK, NO_MARK));
    assert.deepEqual([status, verdicts], [0, { [MARK]: 'untested', [NO_MARK]: 'pass' }]);
  });

  it('is not applicable only where the scenario asks for an option', () => {
    const { status, verdicts } = run(...flawed('not-applicable'), ...only(MARK, NO_MARK, '3410.sense6.model/1'));
    const expected = { [MARK]: 'untested', [NO_MARK]: 'pass', '3410.sense6.model/1': 'not-applicable' };
    assert.deepEqual([status, verdicts], [0, expected]);
  });

  it('is untested without the capability, and a run of nothing else is no success', () => {
    const { status, stderr, verdicts } = run(...flawed('exits'), ...only('3410.busy.control'));
    assert.deepEqual([status, verdicts], [2, { '3410.busy.control': 'untested' }]);
    assert.match(stderr, /could run none of the scenarios/);
  });
});

describe('trouble that a scenario does not mention', () => {
  it('fails it', () => {
    const { status, results } = run(...flawed('unit-check'), ...only('3410.write-tape-mark.no-data'));
    assert.deepEqual([status, results.scenarios[0].problem.message], [1, 'Write Tape Mark (1F) got unit check']);
  });
});

describe('a target that cannot greet', () => {
  for (const [target, cause] of [
    ['exec:no-such-emulator', /exited with status \d+[^]*(no-such-emulator|not recognize)/],
    [
      `exec:node -p "JSON.stringify({id:1,result:{protocol:2,name:'',version:'',devices:[],capabilities:[]}})"`,
      /protocol .*\(1\)/,
    ],
    ['hercules:/no/such/hercules', /cannot find \/no\/such\/hercules/],
    [`hercules:${process.execPath}`, /Hercules exited with status 9/],
  ]) {
    it(`ends the run at once: ${target.slice(0, 30)}`, () => {
      const { status, stderr, results } = run('--target', target);
      assert.deepEqual([status, results], [2, undefined]);
      assert.match(stderr, cause);
    });
  }
});
