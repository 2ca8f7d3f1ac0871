import assert from 'node:assert/strict';
import { after, afterEach, before } from 'node:test';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { launchChromium } from './chromium';

/** A tab for the tests of one `describe`. Each fails if the page logs anything, throws, or asks for anything but a file. */
export function inChromium() {
  let browser;
  const trouble = [];
  const tab = {
    page: undefined,
    async open(file, route) {
      await tab.page.goto('about:blank');
      await tab.page.goto(`${pathToFileURL(file)}#/${route}`);
    },
    link: (name) => tab.page.getByRole('link', { name }).first(),
    button: (name) => tab.page.getByRole('button', { name, exact: true }),
    heading: (name) => tab.page.getByRole('heading', { name, level: 1 }).waitFor(),
    sees: (text) => tab.page.getByText(text).filter({ visible: true }).first().waitFor(),

    async tabTo(locator, key = 'Tab') {
      for (let presses = 0; !(await locator.evaluate((each) => each === document.activeElement)); presses++) {
        assert.ok(presses < 60, `${key} does not reach ${locator}`);
        await tab.page.keyboard.press(key);
      }
    },

    /** On a telephone in the dark, and on a desk in the light. */
    async assertAccessible() {
      const { page } = tab;
      await page.evaluate(axe.source);
      for (const [width, colorScheme] of [
        [360, 'dark'],
        [1280, 'light'],
      ] as const) {
        await page.setViewportSize({ width, height: 800 });
        await page.emulateMedia({ colorScheme });
        const { violations } = await page.evaluate("axe.run({ resultTypes: ['violations'] })");
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${page.url()}: ${id}: ${nodes[0].html}`),
          [],
        );
        assert.equal(await page.evaluate('document.documentElement.scrollWidth'), width, page.url());
      }
    },
  };

  before(async () => {
    browser = await launchChromium();
    const page = (tab.page = await browser.newPage());
    page.on('console', (message) => trouble.push(message.text()));
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('request', (request) => request.url().startsWith('file:') || trouble.push(request.url()));
  });
  afterEach(() => assert.deepEqual(trouble.splice(0), []));
  after(() => browser?.close());
  return tab;
}
