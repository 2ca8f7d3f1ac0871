import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { before, describe, it } from 'node:test';
import { sitePage } from '../reports/site/page';
import { firstDifference, sideBySide } from '../site/differences';
import { flawed, MARK, NO_MARK, only } from './support/flawed';
import { hostileRun, MARKUP } from './support/hostile-text';
import { madeUpRun } from './support/made-up-run';
import { inChromium } from './support/site';
import { needs, run, scratch, tapecert } from './support/tapecert';

describe("a target's trace beside the model's", () => {
  const entry = (step, ...statuses) => ({
    step,
    action: 'Start I/O',
    times: 1,
    conditionCode: 0,
    program: [{ command: 7, name: 'Rewind', flags: [], count: 1 }],
    csws: statuses.map((unitStatus) => ({ path: 'A', unit: 0, unitStatus, channelStatus: 0 })),
  });
  const model = [entry('set up', 0x08, 0x04), entry('act', 0x08, 0x04), entry('look', 0x0c)];

  it('passes over status that only comes in other interruptions, unless the step is about that', () => {
    const pairs = sideBySide([entry('set up', 0x0c), entry('act', 0x0c), entry('look', 0x0e)], model);
    assert.equal(firstDifference(pairs).step, 'look');
    assert.equal(firstDifference(pairs, ['act', 'look']).step, 'act');
    assert.equal(firstDifference(sideBySide(model, model)), undefined);
  });

  it('keeps the steps in line when one side issues more, or stops early', () => {
    const pairs = sideBySide([model[0], model[0], model[1]], model);
    assert.deepEqual(
      pairs.map(({ theirs, model }) => [theirs?.step, model?.step]),
      [
        ['set up', 'set up'],
        ['set up', undefined],
        ['act', 'act'],
        [undefined, 'look'],
      ],
    );
  });
});

describe('targets side by side, in Chromium', needs('chromium'), () => {
  const tab = inChromium();
  const { link, heading, sees } = tab;
  const rows = (table) => tab.page.getByRole('region', { name: table }).locator('tbody tr');
  let site;

  before(() => {
    const [sound, broken] = [[], flawed('unit-check')].map((target) => run(...target, ...only(MARK, NO_MARK)).out);
    const out = scratch();
    tapecert(['report', sound, broken, '--out', out]);
    site = path.join(out, 'index.html');
  });

  it('leads by device, level and cause to one scenario, and shows only where they differ', async () => {
    await tab.open(site, '');
    await link('Core, 3410').click();
    await heading('3410 Core');
    assert.equal(await rows('Verdicts').count(), 2);
    await tab.assertAccessible();
    await tab.tabTo(tab.page.getByLabel('Only where they differ'));
    await tab.page.keyboard.press('Space');
    await rows('Verdicts').nth(1).waitFor({ state: 'detached' });
    assert.deepEqual(await rows('Verdicts').locator('td').allInnerTexts(), ['pass', 'fail']);

    await rows('By cause').getByRole('link').first().click();
    await heading(/Write Tape Mark/);
    await rows('Verdicts').getByRole('link', { name: 'fail' }).click();
    await sees('first difference');
    await link(MARK).click();
    await sees('1 fail');
    await tab.page.getByRole('navigation', { name: 'Targets' }).getByRole('link').first().click();
    await sees('1 pass');
  });

  it('shows text from any of the results as text, and a scenario that the suite no longer has', async () => {
    const [file, old] = [path.join(scratch(), 'index.html'), madeUpRun({ one: 'fail' })];
    const gone = { ...old.results.scenarios[0], id: 'gone', name: MARKUP, requirements: ['3410.gone'] };
    writeFileSync(file, sitePage({ ...old, results: { ...old.results, scenarios: [gone] } }, hostileRun()));
    for (const route of ['', 'compare/3410/core', 'certificate?on=2', 'scenario/gone']) {
      await tab.open(file, route);
      assert.ok((await tab.page.locator('main').textContent()).includes(MARKUP), route);
      assert.equal(await tab.page.locator('img').count(), 0);
    }
    await sees('This release no longer has the scenario.');
  });
});
