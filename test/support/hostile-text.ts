import { madeUpRun } from './made-up-run';

export const MARKUP = `</script></title><img src=x onerror=alert(1)>]]>&amp;"' [a](http://a.test) \`|\` @all`;
const HOSTILE = `${MARKUP}\n\n# heading\u001b[2J\u0000\u202e\uffff\ud800`;

/** Hostile text wherever a target, a baseline or a tape's label can put it. */
export function hostileRun() {
  const problem = { message: HOSTILE, step: 'a step', expected: 'VOL1', actual: HOSTILE, lastOutput: HOSTILE };
  const tapes = [{ unit: 0, head: 1, total: 1, behind: [HOSTILE], ahead: [], unknown: HOSTILE }];
  const trace = [{ step: 'a step', action: HOSTILE, csws: [] }];
  const failure = { verdict: 'fail', problem, trace, tapes };
  const baseline = { formatVersion: 1, failures: [{ id: 'two', reason: HOSTILE }, { id: HOSTILE }] };
  return madeUpRun(
    { one: failure, two: failure, order: { verdict: 'error', problem }, erp: { verdict: 'untested', problem } },
    { name: HOSTILE, version: HOSTILE, spec: `exec:${HOSTILE}`, baseline },
  );
}
