import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { flawed, MARK, only } from './support/flawed';
import { readJson, scratch, TAPECERT } from './support/tapecert';

/** It runs before MARK, so the first worker takes it and the second takes MARK. */
const EARLIER = '3410.loop-write-to-read.accepted';

async function secondWorkerOf(runner) {
  while (runner.exitCode === null) {
    const children = readFileSync(`/proc/${runner.pid}/task/${runner.pid}/children`, 'latin1').match(/\d+/g) ?? [];
    const [, worker] = children.filter((pid) =>
      readFileSync(`/proc/${pid}/cmdline`, 'latin1').includes('parallel/child'),
    );
    if (worker) return Number(worker);
    await setTimeout(20);
  }
  assert.fail('the run ended with no worker seen');
}

describe('a worker that is killed', { skip: process.platform !== 'linux' && 'it looks in /proc' }, () => {
  it('leaves an error that says so, and the verdicts of the others', async () => {
    const out = scratch();
    const args = [...flawed('hangs'), ...only(EARLIER, MARK), '--parallel', '2', '--timeout', '60', '--out', out];
    const runner = spawn(process.execPath, [TAPECERT, 'run', ...args], { stdio: 'ignore' });
    const exited = once(runner, 'exit');
    process.kill(await secondWorkerOf(runner), 'SIGKILL');

    assert.deepEqual(await exited, [2, null]);
    assert.deepEqual(
      readJson(out, 'results.json').scenarios.map(({ id, verdict, problem }) => [id, verdict, problem?.message]),
      [
        [EARLIER, 'pass', undefined],
        [MARK, 'error', 'its worker process was ended by SIGKILL'],
      ],
    );
  });
});
