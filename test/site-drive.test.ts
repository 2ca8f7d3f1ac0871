import assert from 'node:assert/strict';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { MARK, only } from './support/flawed';
import { MARKUP } from './support/hostile-text';
import { inChromium } from './support/site';
import { LONG, needs, run, scratch } from './support/tapecert';

const DEVICES = { 3410: 'Read Forward', 3480: 'Read', ...(LONG && { 3420: 'Read Forward', stc3800: 'Read Forward' }) };

describe('the drive page, in Chromium', needs('chromium'), () => {
  const tab = inChromium();
  const { button, link, sees } = tab;
  let site;
  before(() => (site = path.join(run(...only(MARK)).out, 'index.html')));

  const open = (query) => tab.open(site, `drive?${new URLSearchParams(query)}`);
  const box = () => tab.page.getByLabel('Commands, or any step');
  const answer = (text) => tab.page.getByRole('region', { name: 'The answer' }).getByText(text).first().waitFor();
  const log = () => tab.page.locator('.log li > :first-child').allTextContents();
  const type = async (text) => {
    await box().fill(text);
    await box().press('Enter');
  };
  const exported = async () => {
    await button('Give it as a scenario').click();
    const [download] = await Promise.all([tab.page.waitForEvent('download'), link(/Save it/).click()]);
    const file = path.join(scratch(), download.suggestedFilename());
    await download.saveAs(file);
    return file;
  };
  const features = [];

  for (const [device, read] of Object.entries(DEVICES)) {
    it(`writes and reads a tape on the ${device}, and comes back to the same from its address`, async () => {
      await open({});
      await tab.page.getByLabel('Device').selectOption(device);
      await sees(`Given a ${device.replace('stc', '')} with`);
      await tab.page.getByLabel('Begin with').selectOption({ index: 1 });
      await sees('with 0 records ahead');
      await button('Write 01').click();
      await type("write with C'HELLO', chained to write tape mark");
      for (const key of ['Rewind 07', `${read} 02`]) await button(key).click();
      await answer('80 bytes: block A');
      await button(`${read} 02`).click();
      await answer("5 bytes: C'HELLO'");
      await button(`${read} 02`).click();
      await answer('unit exception');
      await sees('the head is after record 3 of 3 (tape mark)');
      await button('Earlier').click();
      await answer("C'HELLO'");

      const [address, shown] = [tab.page.url(), await tab.page.locator('main').innerText()];
      await tab.page.goto('about:blank');
      await tab.page.goto(address);
      await answer("C'HELLO'");
      assert.equal(await tab.page.locator('main').innerText(), shown);
      features.push(await exported());
      await sees(/Then the command ends normally\s+And the data read is C'HELLO'\s+When .*\s+Then unit exception is/);
    });

    it(`recovers a damaged block on the ${device}`, async () => {
      await open({ device });
      if (device === '3480') await tab.page.getByLabel('Lasting').selectOption('when reading forward');
      await button('Damage it').click();
      await button(`${read} 02`).click();
      await answer('unit check');
      await answer(device === '3480' ? 'ERPA 26' : 'Action V');
      await button("Do it again with the manual's recovery").click();
      await answer(/recovery: request 1 of/);
      await button('Later').click();
      await answer('The sense data');
      await button('Later').click();
      await answer(device === '3480' ? 'Read Backward (0C)' : 'Backspace Block (27)');
      await answer('It ends in normal completion');
      features.push(await exported());
      await sees('And the job receives block A');
    });
  }

  it('gives scenarios that pass through the command', () => {
    const { status, stderr, results } = run(...features.flatMap((file) => ['--features', file]));
    assert.equal(status, 0, stderr);
    assert.deepEqual(
      results.scenarios.map(({ verdict }) => verdict),
      Array(2 * Object.keys(DEVICES).length).fill('pass'),
    );
  });

  it('shows the frames and the track in error, and leads from a bit to its statements', async () => {
    await open({});
    await tab.page.getByLabel('Begin with').selectOption({ index: 5 });
    await sees('NRZI at 800 bpi');
    await tab.page.getByLabel('Defect').selectOption('track 3 inverts bits in bytes 5 to 12');
    await button('Damage it').click();
    await button('Read Forward 02').click();
    await sees('In error: track 3, in 8 frames.');
    assert.equal(await tab.page.locator('.frames .wrong').count(), 8);
    await answer("track in error X'10'");
    await tab.assertAccessible();
    await link(/0\.4 data check/).click();
    await link(/^3410\.sense0\./).waitFor();
    await tab.page.goBack();
    await link('unit check').click();
    await link(/^3410\.unit-check\./).waitFor();
  });

  it('chains commands, by keyboard alone', async () => {
    const { keyboard } = tab.page;
    await open({});
    await tab.tabTo(tab.page.getByLabel('Chain the commands'));
    await keyboard.press('Space');
    for (const key of ['Forward Space Block 37', 'Read Forward 02']) {
      await tab.tabTo(button(key), 'Shift+Tab');
      await keyboard.press('Enter');
    }
    await tab.tabTo(box());
    await keyboard.press('Enter');
    await answer('80 bytes: block B');
    await tab.tabTo(button('Remove step 2'));
    await keyboard.press('Enter');
    await sees('the head is at load point');
  });

  it('says what is wrong with a slip, and loses neither it nor what was done', async () => {
    await open({});
    await type('02');
    await answer('block A');
    for (const [slip, help] of [
      ['Rewnd', /Rewind \(07\)/],
      ['Rewind (0F)', /0F is Rewind Unload/],
      ['Write (01) with hello', /"hello" is no way to write data/],
      ['the hots waits', /the host waits/],
      ['the data read is block B', /expected block B; the model gives block A/],
      ['the host issues this channel program:', /needs a table/],
      ['Rewind (07) 99999999 times', /too much/],
    ] as const) {
      await type(slip);
      await tab.page.getByRole('alert').getByText(help).waitFor();
      assert.equal(await box().inputValue(), slip);
    }
    await type('read');
    await answer('block B');
    assert.equal((await log()).length, 3);
  });

  it('keeps text from an address as text, and keeps the steps that it cannot play', async () => {
    const steps = `Given a 3410 with a blank reel\nWhen ${MARKUP}\nAnd the host issues Rewind (07)`;
    for (const query of [{ steps }, { steps: MARKUP }, { device: MARKUP }, { scenario: MARKUP }]) {
      await open(query);
      await tab.page.getByRole('alert').getByText(MARKUP).waitFor();
      assert.equal(await tab.page.locator('img').count(), 0);
      if (query.steps === steps) assert.equal((await log()).at(-1), 'And the host issues Rewind (07)');
    }
  });

  it("shows the model's answers to a scenario, and opens it on the drive", async () => {
    await tab.open(site, `scenario/${MARK}`);
    await sees(/Write Tape Mark \(1F\), count/);
    await link('Open it on the drive').click();
    await sees('the host issues Write Tape Mark (1F)');
    await type('rewind');
    await sees('the head is at load point');
  });
});
