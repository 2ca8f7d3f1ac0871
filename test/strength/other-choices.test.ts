import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { gatherResults } from '../../reports/results';
import { decides } from '../../suite/evidence';
import { CERTIFIED_LEVELS } from '../../suite/levels';
import { everyOther } from '../support/tapecert';
import { OTHER_CHOICES } from './other-choices';
import { CERTIFIED_DEVICES, conclusionsOn, suite } from './run';
import { modelWith } from './wrapper';

describe('a model that differs only where the manual is silent or disputed', () => {
  for (const device of CERTIFIED_DEVICES) {
    it(`is granted every level as a ${device}`, everyOther(), async (test) => {
      const target = modelWith(...OTHER_CHOICES[device]);
      const deciding = suite.scenarios.filter(
        (scenario) => scenario.device === device && decides(scenario) && CERTIFIED_LEVELS.includes(scenario.level),
      );
      const conclusions = await conclusionsOn(target, deciding);
      const results = gatherResults(suite, { spec: 'reference' }, await target.greet(), deciding, conclusions);
      test.diagnostic(`${deciding.length} scenarios, ${results.certificates.length} levels`);

      const accusations = [
        ...results.scenarios.filter(({ verdict }) => verdict !== 'pass'),
        ...results.findings.filter(decides),
      ];
      assert.deepEqual(
        accusations.map(({ id, problem, rule }) => `${id}: ${rule ?? `${problem.message}, at "${problem.step}"`}`),
        [],
      );
      assert.deepEqual([...new Set(results.certificates.map(({ granted }) => granted))], [true]);
    });
  }
});
