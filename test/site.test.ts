import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { badgeSvg } from '../reports/ci/badge';
import { sitePage } from '../reports/site/page';
import { launchChromium } from './support/chromium';
import { flawed, MARK, NO_MARK, only } from './support/flawed';
import { hostileRun, MARKUP } from './support/hostile-text';
import { needs, run, scratch } from './support/tapecert';

describe('the site, in Chromium', needs('chromium'), () => {
  let browser, page, site;
  const trouble = [];

  const open = async (route, file = site) => {
    await page.goto('about:blank');
    await page.goto(`${pathToFileURL(file)}#/${route}`);
  };
  const link = (name) => page.getByRole('link', { name }).first();
  const heading = (name) => page.getByRole('heading', { name, level: 1 }).waitFor();
  const sees = (text) => page.getByText(text).first().waitFor();

  before(async () => {
    site = path.join(run(...flawed('unit-check'), ...only(MARK, NO_MARK)).out, 'index.html');
    browser = await launchChromium();
    page = await browser.newPage();
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('request', (request) => request.url().startsWith('file:') || trouble.push(request.url()));
  });
  afterEach(() => assert.deepEqual(trouble.splice(0), []));
  after(() => browser?.close());

  it('leads from the certificate to a failure, and on to its requirement', async () => {
    await open('');
    await link(/core\s*refused\s*1 passed\s*1 failed\s*\d+ not run/i).click();
    await heading('3410, core level');
    await page.locator(`a[href="#/scenario/${MARK}"]`).click();
    await page.getByRole('row', { name: '6 unit check 0 1 wrong' }).waitFor();
    await sees(/Write Tape Mark \(1F\), count/);
    await sees(/The position on unit 0 is unknown: Write Tape Mark ended with unit check/);
    await sees(`--scenario ${MARK}`);
    await link(MARK).click();
    await heading(MARK);
    await page.reload();
    await heading(MARK);
  });

  it('searches, and filters by verdict', async () => {
    const listed = () => page.locator('article a.id').allTextContents();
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
    const tabTo = async (locator) => {
      for (let presses = 0; !(await locator.evaluate((each) => each === document.activeElement)); presses++) {
        assert.ok(presses < 12, 'the Tab key does not reach it');
        await page.keyboard.press('Tab');
      }
    };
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
    await page.setViewportSize({ width: 360, height: 700 });
    const routes = [
      '',
      `scenario/${MARK}`,
      'manual?q=3410.sense1',
      'lookup/sense/3410',
      'coverage',
      'decoder?dump=8048&device=3410',
    ];
    for (const route of routes) {
      await open(route);
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${route}: ${id}: ${nodes[0].html}`),
        [],
      );
      assert.equal(await page.evaluate('document.documentElement.scrollWidth'), 360, route);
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
