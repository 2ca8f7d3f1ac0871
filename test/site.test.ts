import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, beforeEach, describe, it } from 'node:test';
import { badgeSvg } from '../reports/ci/badge';
import { sitePage } from '../reports/site/page';
import { flawed, MARK, NO_MARK, only } from './support/flawed';
import { hostileRun, MARKUP } from './support/hostile-text';
import { madeUpRun } from './support/made-up-run';
import { inChromium } from './support/site';
import { needs, run, scratch } from './support/tapecert';

describe('the site, in Chromium', needs('chromium'), () => {
  const tab = inChromium();
  const { link, heading, sees, tabTo } = tab;
  const open = (route, file = site) => tab.open(file, route);
  let page, site;

  before(() => (site = path.join(run(...flawed('unit-check'), ...only(MARK, NO_MARK)).out, 'index.html')));
  beforeEach(() => (page = tab.page));

  it('leads from the certificate to a cause, its failure, and the requirement that it breaks', async () => {
    await open('');
    await sees('Essential is granted on no device.');
    assert.match(await page.locator('.seal').first().innerText(), /^essential/i);
    await link(/core\s*refused\s*1 passed, 1 failed, \d+ not run/i).click();
    await heading('3410, core level');
    await page.locator('.cause h3 a').click();
    await heading(/Write Tape Mark/);
    await link('See it').click();
    await page.getByRole('row', { name: '6 unit check 0 1 wrong' }).first().waitFor();
    await sees(/The position on unit 0 is unknown: Write Tape Mark ended with unit check/);
    await sees(`--scenario ${MARK}`);
    await link(MARK).click();
    await heading(MARK);
    await page.reload();
    await heading(MARK);
  });

  it("sets a failure beside the model's answer, and marks the first difference", async () => {
    await open(`scenario/${MARK}`);
    const first = page.locator('.first-difference');
    assert.match(await first.innerText(), /Write Tape Mark \(1F\)/);
    assert.deepEqual([...new Set(await first.locator('mark').allInnerTexts())], ['unit check']);
  });

  it('marks as failed only what a failure accuses, and says what blocks a scenario', async () => {
    const html = path.join(scratch(), 'index.html');
    const [accused, problem] = ['3410.sense.nine-bytes', { message: 'why' }];
    const one = { verdict: 'fail', problem, broken: [accused] };
    writeFileSync(html, sitePage(madeUpRun({ one, two: { verdict: 'untested', problem, blockedBy: [accused] } })));
    await open('manual?verdict=fail', html);
    assert.deepEqual(await page.locator('article .source a.id').allTextContents(), [accused]);
    await open('requirement/3410.a', html);
    await sees('1 not accused');
    await sees(`blocked by ${accused}`);
    await link(accused).click();
    await page.getByRole('heading', { name: 'What it blocks' }).waitFor();
  });

  it("reads in the manual's order, and leads from its contents to a command's page", async () => {
    await open('manual/3410');
    const contents = page.getByRole('navigation', { name: 'Contents' });
    const titles = await contents.locator('a > span:first-child').allTextContents();
    const landmarks = ['Write', 'Read Forward', 'Backspace Block', 'Status Byte', 'Sense Byte 8', 'Action V'];
    assert.deepEqual(
      titles.filter((title) => landmarks.includes(title)),
      landmarks,
    );
    await contents.getByRole('link', { name: 'Rewind Unload' }).click();
    await page.getByRole('heading', { name: 'Rewind Unload' }).getByRole('link').click();
    await heading('Rewind Unload (0F)');
    await sees("B'00001111'");
    await page.getByRole('region', { name: 'Status and sense' }).getByRole('link', { name: 'unit check' }).waitFor();
    await link('3420').click();
    await link(/DASD Dump Restore/).waitFor();
    await link('Try it on the drive').click();
    await sees('Rewind Unload (0F), count 1');
  });

  it('searches, and filters by verdict', async () => {
    const listed = () => page.locator('article .source a.id').allTextContents();
    await open('manual');
    await page.getByLabel('Search').fill('3410.sense1 LOAD point');
    await page
      .getByRole('status')
      .getByText(/^\d of/)
      .waitFor();
    assert.ok((await listed()).includes('3410.sense1.load-point'));
    await page.getByLabel('Search').fill('');
    await page.getByLabel('Verdict').selectOption('fail');
    await page.getByRole('status').getByText(/^1 of/).waitFor();
    assert.deepEqual(await listed(), [MARK]);
  });

  it('decodes a dump, by keyboard alone', async () => {
    await open('');
    await tabTo(link('Sense decoder'));
    await page.keyboard.press('Enter');
    await tabTo(page.getByLabel('Sense bytes'));
    await page.keyboard.type("x'80 4a 03 04 00 00 02 00 00'");
    await page.getByRole('heading', { name: /Device 3410/ }).waitFor();
    await link('Bit 5.0 is off and bit 5.1 is on.').waitFor();
    await link(/Action XIII/).waitFor();
  });

  for (const [table, entry, requirement] of [
    ['commands', '[href="#/topic/command/3410/1F"]', MARK],
    ['status', '[href="#/topic/status/unit-exception"]', '3410.unit-exception.'],
    ['sense/3410', '[href="#/topic/sense/3410/1.4"]', '3410.sense1.load-point'],
    ['labels', '[href="#/topic/label/hdr1/block-count"]', 'system3.'],
    ['recovery', '[href="#/topic/recovery/action-vi"]', '3410.'],
    ['recovery', '[href="#/topic/recovery/erpa-30"]', '3480.'],
  ]) {
    it(`leads from ${entry} to statements and scenarios`, async () => {
      await open(`lookup/${table}`);
      await page.locator(entry).click();
      await link(requirement).waitFor();
      await page.locator('a[href^="#/scenario/"]').first().waitFor();
    });
  }

  it('fits a telephone, and gives axe nothing to object to', async () => {
    const routes = [
      '',
      `scenario/${MARK}`,
      'manual/3410?q=3410.sense1.load',
      'topic/command/3410/97',
      'lookup/sense/3410',
      'coverage',
      'decoder?dump=8048&device=3410',
    ];
    for (const route of routes) {
      await open(route);
      await tab.assertAccessible();
    }
  });

  it('shows text from a target, a baseline or a label as text, in HTML and SVG', async () => {
    const [html, svg] = ['index.html', 'badge.svg'].map((name) => path.join(scratch(), name));
    writeFileSync(html, sitePage(hostileRun()));
    writeFileSync(svg, badgeSvg(hostileRun().results));
    for (const route of ['', 'scenario/two', 'scenario/order', 'level/3410/core', 'manual']) {
      await open(route, html);
      assert.ok((await page.locator('main').textContent()).includes(MARKUP), route);
      assert.equal(await page.locator('img').count(), 0);
    }
    await open('', svg);
    assert.ok((await page.locator('title').textContent()).includes(MARKUP));
    assert.equal(await page.locator('img, parsererror').count(), 0);
  });
});
