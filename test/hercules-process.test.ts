// How Hercules is found, started and ended. It needs no Hercules, so it runs on Windows too.
import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, it } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { HerculesTarget } from '../targets/hercules/hercules-target';
import { ON_WINDOWS } from '../targets/process/process-tree';
import { scratch } from './support/tapecert';

const STAND_IN = path.join(__dirname, 'support', 'hercules-stand-in.js');

/** A folder with a `hercules` in it, and these empty files. */
function installed(...files) {
  const folder = path.join(realpathSync(scratch()), 'Program Files');
  mkdirSync(path.join(folder, '.libs'), { recursive: true });
  for (const file of files) writeFileSync(path.join(folder, file), '');
  const executable = path.join(folder, ON_WINDOWS ? 'hercules.cmd' : 'hercules');
  const command = `"${process.execPath}" "${STAND_IN}"`;
  writeFileSync(executable, ON_WINDOWS ? `@${command} %*\r\n` : `#!/bin/sh\nexec ${command} "$@"\n`, { mode: 0o755 });
  const log = (process.env.STAND_IN_LOG = path.join(folder, 'log'));
  const facts = () =>
    readFileSync(log, 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
  return { folder, executable, facts, target: new HerculesTarget(path.join(folder, 'hercules'), 60) };
}

function isRunning(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

describe('the Hercules adapter', () => {
  it('finds the program, gives it a tape, and leaves no process or file', async () => {
    const { target, executable, facts } = installed();
    const greeting = await target.greet();
    await target.configure({ device: '3410', units: [{}], paths: ['A'] });
    await target.mount({ unit: 0, medium: { records: [{ data: Uint8Array.of(0x0a, 0x1a) }] } });
    await target.close();

    const [first, second, mounted] = facts();
    assert.deepEqual([greeting.version, greeting.executable.toLowerCase()], ['3.13', executable.toLowerCase()]);
    assert.equal(mounted.image, '02000000a0000a1a');
    for (let tries = 0; tries < 500 && isRunning(second.pid); tries++) await setTimeout(20);
    assert.deepEqual([isRunning(first.pid), isRunning(second.pid), existsSync(first.directory)], [false, false, false]);
  });

  it('has a build tree load its own modules, and an installed Hercules its usual ones', async () => {
    for (const files of [['.libs/hercules', '.libs/hdt3420.so'], []]) {
      const { target, folder, facts } = installed(...files);
      await target.greet().finally(() => target.close());
      const [{ options }] = facts();
      assert.deepEqual(options.slice(0, options.indexOf('-d')), files.length ? ['-p', path.join(folder, '.libs')] : []);
    }
  });

  it('refuses a build tree that has no tape module', async () => {
    const { target } = installed('.libs/hercules');
    await assert.rejects(
      target.greet().finally(() => target.close()),
      /no tape module/,
    );
  });
});
