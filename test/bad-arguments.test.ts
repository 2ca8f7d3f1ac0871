import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { flawed } from './support/flawed';
import { everyOther, run } from './support/tapecert';

describe('a run that cannot be done', () => {
  for (const [args, cause] of [
    [['--device', '3590'], /unknown device "3590": use 3410/],
    [['--device', '3480', ...flawed('exits')], /Flawed has no 3480/],
    [['--target', 'simh'], /unknown target "simh"/],
    [['--image-format', 'simh', '--target', 'hercules'], /Give aws or het/],
    [['--image-format', 'het'], /for --target hercules only/],
    [['--tags', '@nothing'], /--tags "@nothing" selects no scenario/],
    [['--tags', '@3410 and'], /"@3410 and" could not be parsed/],
    [['--scenario', '3410.nothing'], /the ID "3410.nothing"/],
    [['--shard', '3/2'], /--shard/],
    [['--parallel', '0'], /--parallel/],
    [['--timeout', 'soon'], /--timeout/],
    [['--update-baseline'], /needs --baseline/],
    [['--baseline', 'no-such.json'], /no-such.json does not exist/],
    [['--out', __filename], /cannot make the directory/],
  ]) {
    it(`says so in one line: ${args.slice(0, 2).join(' ')}`, everyOther(), () => {
      const { status, stdout, stderr } = run(...args);
      assert.deepEqual([status, stdout, stderr.trim().split('\n').length], [2, '', 1]);
      assert.match(stderr, cause);
    });
  }
});
