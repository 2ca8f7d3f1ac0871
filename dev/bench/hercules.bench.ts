import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { writeJson } from '../../suite/files';
import { cost, type Row, scratchFile, tapecert, time } from './support/measure';

const DEVICES = ['3410', '3420', '3480'];
const MOST_SECONDS = 60;

const read = (...parts: string[]) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));

export default async function (): Promise<Row[]> {
  const baseline = scratchFile('baseline.json');
  const failures = DEVICES.flatMap(
    (device) => read(__dirname, '..', '..', 'reports', 'snapshots', `hercules-3.13-${device}.json`).failures,
  );
  writeJson(baseline, { formatVersion: 1, failures });

  async function run(...options: string[]) {
    const out = scratchFile('hercules');
    const devices = DEVICES.flatMap((device) => ['--device', device]);
    const spent = await cost(
      tapecert('run', '--target', 'hercules', ...devices, '--baseline', baseline, '--out', out, ...options),
    );
    const verdicts: string[] = read(out, 'results.json').scenarios.map(({ id, verdict }) => `${id} ${verdict}`);
    return { spent, verdicts: verdicts.sort() };
  }

  const plain = await run('--parallel', '1');
  const parallel = await run();
  const shards = [await run('--shard', '1/2'), await run('--shard', '2/2')];
  const speed = (what: string, { spent }: typeof plain): Row => ({
    what,
    ours: time(spent),
    goal: `under ${MOST_SECONDS} s`,
    met: spent.seconds < MOST_SECONDS,
  });
  const agreement = (what: string, verdicts: string[]): Row => ({
    what,
    ours: `${verdicts.length} verdicts`,
    peer: `one process, ${plain.verdicts.length}`,
    goal: 'the same',
    met: isDeepStrictEqual(verdicts, plain.verdicts),
  });
  return [
    speed('`run`, three devices on Hercules 3.13', parallel),
    speed('The same, `--parallel 1`', plain),
    agreement('Verdicts on Hercules with a worker for each core', parallel.verdicts),
    agreement('Verdicts on Hercules in two shards', shards.flatMap(({ verdicts }) => verdicts).sort()),
  ];
}
