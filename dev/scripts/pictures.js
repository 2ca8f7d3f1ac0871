// Remakes the pictures in docs/ from the results of some runs: `node dev/scripts/pictures.js RESULTS...`.
// The first must have a failure, since its certificate and its first cause are shown. See docs/site.md.
require('ts-node/register');
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const path = require('node:path');
const { pathToFileURL } = require('node:url');
const { launchChromium } = require('../../test/support/chromium');
const { ROOT, scratch, TAPECERT } = require('../../test/support/tapecert');

const WIDTH = 1200;

const DAMAGED_READ = `Given a dual-density 3410 with an 800-bpi reel holding A, B, C, tape mark, D, tape mark
And track 3 inverts bits in bytes 5 to 12 over block B
When the host issues Read Forward (02)
And the host issues Read Forward (02)`;

/** Each is cut off below the element that `end` finds. */
const PICTURES = {
  'drive.png': { route: `drive?${new URLSearchParams({ device: '3410', steps: DAMAGED_READ })}`, end: '.workbench' },
  'compare.png': { route: 'compare', end: '[aria-label="By cause"] tbody tr >> nth=5' },
  'report.png': { route: 'certificate', end: '.cause >> nth=1' },
};

async function makePictures(results) {
  if (results.length < 2) throw new Error('name the results of two runs or more, to be compared');
  const site = path.join(scratch(), 'index.html');
  spawnSync(process.execPath, [TAPECERT, 'report', ...results, '--out', path.dirname(site)], { stdio: 'inherit' });
  if (!existsSync(site)) throw new Error('no site was made');

  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: WIDTH, height: 800 }, colorScheme: 'light' });
    for (const [name, { route, end }] of Object.entries(PICTURES)) {
      await page.goto(`${pathToFileURL(site)}#/${route}`);
      const { y, height } = await page.locator(end).boundingBox();
      const clip = { x: 0, y: 0, width: WIDTH, height: y + height };
      await page.screenshot({ path: path.join(ROOT, 'docs', name), fullPage: true, clip });
      console.log(`docs/${name}`);
    }
  } finally {
    await browser.close();
  }
}

makePictures(process.argv.slice(2)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
