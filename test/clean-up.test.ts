import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { flawed, MARK, only } from './support/flawed';
import { needs, scratch, TAPECERT } from './support/tapecert';

/** The command lines of the processes that inherited this temporary directory. */
function descendants(temporary) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      const inherited = readFileSync(`/proc/${pid}/environ`, 'latin1').includes(`TMPDIR=${temporary}\0`);
      return inherited ? [readFileSync(`/proc/${pid}/cmdline`, 'latin1')] : [];
    } catch {
      return [];
    }
  });
}

async function eventually(holds) {
  for (let tries = 0; tries < 3000 && !holds(); tries++) await setTimeout(20);
  return holds();
}

function startRun(args) {
  const temporary = scratch();
  const options = { env: { ...process.env, TMPDIR: temporary }, stdio: 'ignore', detached: true };
  const runner = spawn(process.execPath, [TAPECERT, 'run', '--out', scratch(), ...args], options);
  return { runner, exited: once(runner, 'exit'), left: () => [...descendants(temporary), ...readdirSync(temporary)] };
}

describe('nothing is left behind', { skip: process.platform !== 'linux' && 'it looks in /proc' }, () => {
  it('by a run on Hercules', needs('hercules'), async () => {
    const { exited, left } = startRun(['--target', 'hercules', ...only(MARK)]);
    assert.deepEqual([await exited, left()], [[0, null], []]);
  });

  for (const [what, signal, args, running, options] of [
    ['Ctrl-C on Hercules', 'SIGINT', ['--target', 'hercules'], /EXTERNALGUI/, needs('hercules')],
    [
      'a kill on Hercules, in parallel',
      'SIGKILL',
      ['--target', 'hercules', '--parallel', '2'],
      /parallel\/child[^]*EXTERNALGUI/,
      needs('hercules'),
    ],
    ['a kill on a hung target', 'SIGKILL', ['--target', 'exec:sleep 600'], /^sleep\0/m, {}],
    ['Ctrl-C on a target', 'SIGINT', [...flawed('hangs'), ...only(MARK)], /^node\0.*misbehaving/m, {}],
  ]) {
    it(`by ${what}`, options, async () => {
      const { runner, exited, left } = startRun(args);
      assert.ok(await eventually(() => running.test(left().join('\n'))), 'the target never started');
      // Ctrl-C reaches the whole process group; a kill, the runner alone.
      process.kill(signal === 'SIGINT' ? -runner.pid : runner.pid, signal);
      await exited;
      await eventually(() => left().length === 0);
      assert.deepEqual(left(), []);
    });
  }
});
