import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../../test/support/chromium';
import { median, type Row, scratchFile, sideBySide, tapecert, time } from './support/measure';

const MOST_TIMES_AS_LONG = 3;

export default async function (): Promise<Row[]> {
  const out = scratchFile('report');
  return [
    await compare('`sense`, one dump', tapecert('sense', '08C010840040020000'), '`node -e 0`', ['-e', '0'], 21),
    await alone('`run`, the whole suite and its reports', tapecert('run', '--out', out)),
    await alone('The same, `--parallel 1`', tapecert('run', '--parallel', '1', '--out', out)),
    await opening(path.join(out, 'index.html')),
  ];
}

async function alone(what: string, command: readonly string[]): Promise<Row> {
  const [spent] = await sideBySide([command], 3);
  return { what, ours: time(spent) };
}

async function compare(
  what: string,
  command: readonly string[],
  peer: string,
  peerArguments: string[],
  runs: number,
): Promise<Row> {
  const [ours, theirs] = await sideBySide([command, [process.execPath, ...peerArguments]], runs);
  return {
    what,
    ours: `${time(ours)}, ${(ours.seconds / theirs.seconds).toFixed(2)} times as long`,
    peer: `${peer} ${time(theirs)}`,
    goal: `at most ${MOST_TIMES_AS_LONG} times the peer`,
    met: ours.seconds <= MOST_TIMES_AS_LONG * theirs.seconds,
  };
}

/** Each address, with what shows that its page is complete. */
const PAGES = {
  '': 'h1',
  manual: 'h1',
  'lookup/commands': 'h1',
  'topic/command/3480/02': 'h1',
  drive: '.answer',
  'scenario/3410.write-tape-mark.mark': '.trace',
};

/** The slowest of the pages that show most, each from a blank tab. */
async function opening(file: string): Promise<Row> {
  const browser = await launchChromium();
  const medians = [];
  for (const [route, shown] of Object.entries(PAGES)) {
    const seconds = [];
    for (let run = 0; run < 5; run++) {
      const page = await browser.newPage();
      const started = performance.now();
      await page.goto(`${pathToFileURL(file)}#/${route}`);
      await page.waitForSelector(shown);
      seconds.push((performance.now() - started) / 1000);
      await page.close();
    }
    medians.push(median(seconds));
  }
  await browser.close();
  const slowest = Math.max(...medians);
  return { what: 'Opening the site in Chromium', ours: `${slowest.toFixed(2)} s`, goal: '2 s', met: slowest <= 2 };
}
