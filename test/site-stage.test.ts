import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { build } from 'esbuild';
import { FOR_THE_PAGE } from '../dev/scripts/bundle-site';
import { isOwnLevel } from '../suite/levels';
import { loadSuite } from '../suite/suite';
import { ROOT } from './support/tapecert';

const ENTRY = `
  export { modelTrace } from './site/stage/model-trace';
  export { linesOf, parseSteps, textsOf } from './site/stage/gherkin';
  export { openSession } from './site/drive/session';`;

describe('the steps as the page has them, with its stand-ins for Cucumber and Node', () => {
  let page, scenarios;
  before(async () => {
    const stdin = { contents: ENTRY, resolveDir: ROOT };
    const { outputFiles } = await build({ ...FOR_THE_PAGE, stdin, globalName: 'page', write: false });
    page = new Function('process', 'require', `${outputFiles[0].text}; return page;`)();
    const forADrive = ({ device, level }) => !isOwnLevel(level) || (level === 'host' && device !== 'system3');
    // The last of each feature file for each level, unless all are asked for.
    const keyOf = ({ id, file, level }) => (process.env.EVERY_SCENARIO ? id : `${file} ${level}`);
    const all = loadSuite().scenarios.filter(forADrive);
    scenarios = [...new Map(all.map((each) => [keyOf(each), each])).values()];
    assert.ok(scenarios.length > 100);
  });

  const problemsOf = async (play) => {
    const problems = [];
    for (const scenario of scenarios) {
      const { problem } = await play(scenario);
      if (problem) problems.push(`${scenario.id}: ${problem.message}`);
    }
    return problems;
  };

  it('pass the scenarios', async () => assert.deepEqual(await problemsOf(page.modelTrace), []));

  it('play them on the drive, from the text that its address holds', async () => {
    const onTheDrive = ({ device, steps }) => {
      const opened = page.parseSteps(page.linesOf(steps));
      return page.openSession(device, page.parseSteps(page.linesOf(page.textsOf(opened))));
    };
    assert.deepEqual(await problemsOf(onTheDrive), []);
  });
});
