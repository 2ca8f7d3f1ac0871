// `npm start` in a fresh clone, up to the end of its first scenario. Both sides install from npm's cache.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import path from 'node:path';
import { type CommandLine, type Row, scratchFile, sideBySide, time } from './support/measure';

const ROOT = path.join(__dirname, '..', '..');
/** The first release, which installed every tool and checked every type before it ran. */
const RELEASE = 'a442917';
const ONE_SCENARIO = '3410.sense1.write-status/on/write-01';

function cloneOf(commit: string): string {
  const clone = scratchFile(commit);
  execFileSync('git', ['clone', '--quiet', '--no-checkout', ROOT, clone]);
  execFileSync('git', ['checkout', '--quiet', '--detach', commit], { cwd: clone });
  return clone;
}

/** `cost` takes extra certificates away, and npm may need them to reach its registry. */
const CERTIFICATES = `NODE_EXTRA_CA_CERTS=${process.env.NODE_EXTRA_CA_CERTS ?? ''}`;

const start = (clone: string): CommandLine => [
  'env',
  CERTIFICATES,
  'npm',
  '--prefix',
  clone,
  'start',
  '--',
  '--scenario',
  ONE_SCENARIO,
];

export default async function (): Promise<Row[]> {
  const clones = [cloneOf('HEAD'), cloneOf(RELEASE)];
  const makeFresh = () => {
    for (const clone of clones)
      for (const made of ['node_modules', 'dist']) rmSync(path.join(clone, made), { recursive: true, force: true });
  };
  const [first, firstOfRelease] = await sideBySide(clones.map(start), 3, makeFresh);
  const [second, secondOfRelease] = await sideBySide(clones.map(start));
  return [
    {
      what: '`npm start` in a fresh clone, for one scenario',
      ours: `${time(first)}, ${(first.seconds / firstOfRelease.seconds).toFixed(2)} times as long`,
      peer: `${RELEASE} ${time(firstOfRelease)}`,
      goal: 'at most half the peer',
      met: first.seconds <= firstOfRelease.seconds / 2,
    },
    { what: 'The same, a second time', ours: time(second), peer: `${RELEASE} ${time(secondOfRelease)}` },
  ];
}
